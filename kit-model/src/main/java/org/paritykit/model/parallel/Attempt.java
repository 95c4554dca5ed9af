package org.paritykit.model.parallel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.ProgressListener;
import org.paritykit.model.run.Settings;

/** One piece of work on its own thread, which is left behind if it blocks past its deadline. */
public final class Attempt<T> implements Runnable, ProgressListener, Consumer<Diagnostic> {
  /** Address space, not memory: a stack takes only the pages that it touches. */
  private static final long STACK_BYTES = 256L << 20;

  /** How long interrupted work gets to remove its unfinished files. */
  private static final long GRACE_NANOS = 300_000_000;

  private final Function<Settings, T> work;
  private final SideBySide<T> group;
  private final Settings settings;
  private final Thread thread = new Thread(null, this, "paritykit-task", STACK_BYTES);
  private final Queue<Diagnostic> warnings = new ArrayDeque<>();
  private final Tally tally = new Tally();
  private final long started = System.nanoTime();

  private volatile @Nullable T result;
  private volatile @Nullable Throwable thrown;
  private volatile String phase = "";
  private volatile long done;
  private volatile long total;

  Attempt(Function<Settings, T> work, Settings settings, SideBySide<T> group) {
    this.work = work;
    this.settings = settings;
    this.group = group;
    thread.setDaemon(true);
  }

  void start() {
    try {
      thread.start();
    } catch (OutOfMemoryError noRoomForItsStack) {
      thrown = noRoomForItsStack;
    }
  }

  @Override
  public void run() {
    try {
      result = work.apply(settings.withWarnings(this).withProgress(this).withTally(tally));
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    try {
      group.ended();
    } catch (OutOfMemoryError ignored) {
      // The next job starts when it is asked for.
    }
  }

  @Override
  public void progress(String phase, long done, long total) {
    settings.checkpoint(phase, done, total);
    this.phase = phase;
    this.done = done;
    this.total = total;
  }

  @Override
  public synchronized void accept(Diagnostic warning) {
    warnings.add(warning);
  }

  /** Hands over the warnings that have come since the last call. */
  public void passWarnings(Consumer<Diagnostic> listener) {
    for (Diagnostic next = nextWarning(); next != null; next = nextWarning()) {
      listener.accept(next);
    }
  }

  private synchronized @Nullable Diagnostic nextWarning() {
    return warnings.poll();
  }

  public long elapsedNanos() {
    return System.nanoTime() - started;
  }

  /** Waits at most so long, and returns whether the work has ended. */
  public boolean await(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting");
    }
    return !thread.isAlive();
  }

  public void interrupt() {
    thread.interrupt();
  }

  /** Interrupts the work, and gives it a moment to end. */
  public void cancel() {
    interrupt();
    await(GRACE_NANOS);
  }

  /** Tells how far the work was at its last checkpoint. */
  public void showTo(ProgressListener listener) {
    listener.progress(phase.isEmpty() ? "working" : phase, done, total);
  }

  /** Returns the phase of the last checkpoint, or nothing before the first. */
  public String phase() {
    return phase;
  }

  public Tally tally() {
    return tally;
  }

  public boolean succeeded() {
    return result != null;
  }

  public T result() {
    return requireNonNull(result);
  }

  public Throwable thrown() {
    return requireNonNull(thrown);
  }
}
