package org.paritykit.cli.batch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.terminal.ProgressBar;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.ProgressListener;
import org.paritykit.model.run.Settings;

/** One piece of work on its own thread, which is left behind if it blocks past its deadline. */
final class Attempt<T> implements Runnable, ProgressListener, Consumer<Diagnostic> {
  /** Address space, not memory: a stack takes only the pages that it touches. */
  private static final long STACK_BYTES = 256L << 20;

  /** How long interrupted work gets to remove its unfinished files. */
  private static final long GRACE_NANOS = 300_000_000;

  private final Work<T> work;
  private final Settings settings;
  private final Thread thread = new Thread(null, this, "paritykit-task", STACK_BYTES);
  private final Queue<Diagnostic> warnings = new ArrayDeque<>();
  private final long started = System.nanoTime();

  private volatile @Nullable T result;
  private volatile @Nullable Throwable thrown;
  private volatile String phase = "working";
  private volatile long done;
  private volatile long total;

  private Attempt(Work<T> work, Settings settings) {
    this.work = work;
    this.settings = settings;
  }

  static <T> Attempt<T> start(Work<T> work, Settings settings) {
    Attempt<T> attempt = new Attempt<>(work, settings);
    attempt.thread.setDaemon(true);
    attempt.thread.start();
    return attempt;
  }

  @Override
  public void run() {
    try {
      result = work.run(settings.withWarnings(this).withProgress(this));
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }

  @Override
  public void progress(String phase, long done, long total) {
    this.phase = phase;
    this.done = done;
    this.total = total;
  }

  @Override
  public synchronized void accept(Diagnostic warning) {
    warnings.add(warning);
  }

  /** Takes the oldest warning that nobody has taken yet. */
  synchronized @Nullable Diagnostic nextWarning() {
    return warnings.poll();
  }

  long elapsedNanos() {
    return System.nanoTime() - started;
  }

  /** Waits at most so long, and returns whether the work has ended. */
  boolean await(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException e) {
      throw new IllegalStateException("nothing interrupts the main thread", e);
    }
    return !thread.isAlive();
  }

  void cancel() {
    thread.interrupt();
    await(GRACE_NANOS);
  }

  void drawOn(ProgressBar bar) {
    bar.draw(phase, done, total, TimeUnit.NANOSECONDS.toSeconds(elapsedNanos()));
  }

  boolean succeeded() {
    return result != null;
  }

  T result() {
    return requireNonNull(result);
  }

  Throwable thrown() {
    return requireNonNull(thrown);
  }
}
