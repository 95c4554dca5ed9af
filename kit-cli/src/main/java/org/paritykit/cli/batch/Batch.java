package org.paritykit.cli.batch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.paritykit.cli.terminal.ProgressBar;
import org.paritykit.model.parallel.Attempt;
import org.paritykit.model.parallel.SideBySide;
import org.paritykit.model.run.Settings;

/** Runs tasks, each within the timeout, and prints what becomes of them in their order. */
public final class Batch {
  private static final long TICK_NANOS = 100_000_000;
  private static final long PROGRESS_AFTER_NANOS = 1_000_000_000;

  private final Printer printer;
  private final Settings settings;
  private final Duration timeout;

  /** What each task may still take, after the work that they share. */
  private long nanosLeft;

  public Batch(Printer printer, Settings settings, Duration timeout) {
    this.printer = printer;
    this.settings = settings;
    this.timeout = timeout;
    this.nanosLeft = timeout.toNanos();
  }

  /** Does work that several results need, and whose time counts for each. Empty if it failed. */
  public <T> Optional<T> share(String name, List<Subject> subjects, Function<Settings, T> work) {
    Heap.prepare(0);
    Attempt<T> attempt = new SideBySide<>(List.of(work), 1, settings).next();
    Optional<T> result = finish(attempt, name, subjects);
    printer.shareWarnings();
    nanosLeft -= attempt.elapsedNanos();
    return result;
  }

  /** Runs one task after another. */
  public void run(List<Task> tasks) {
    run(tasks, 1);
  }

  /** Runs as many tasks at a time as there are threads, which they share. */
  public void runSideBySide(List<Task> tasks) {
    run(tasks, tasks.size());
  }

  private void run(List<Task> tasks, int most) {
    List<Function<Settings, Answer>> jobs = new ArrayList<>();
    for (Task task : tasks) {
      jobs.add(task.work());
    }
    try (SideBySide<Answer> running = new SideBySide<>(jobs, most, settings)) {
      for (Task task : tasks) {
        Heap.prepare(0);
        report(task.subject(), running.next());
      }
    }
  }

  private void report(Subject subject, Attempt<Answer> attempt) {
    Optional<Answer> answer = finish(attempt, subject.name(), List.of(subject));
    if (answer.isPresent()) {
      printer.answer(subject, answer.get());
    }
  }

  private <T> Optional<T> finish(Attempt<T> attempt, String name, List<Subject> subjects) {
    boolean inTime = watch(attempt);
    if (attempt.succeeded()) {
      return Optional.of(attempt.result());
    }
    Extent extent = Extent.of(attempt);
    printer.failure(
        inTime
            ? Failure.of(name, attempt.thrown(), extent)
            : Failure.outOfTime(name, timeout, extent),
        subjects);
    return Optional.empty();
  }

  /** Passes on warnings and progress until the work ends; returns whether it did so in time. */
  private boolean watch(Attempt<?> attempt) {
    ProgressBar bar = printer.terminal().progress();
    boolean ended;
    do {
      ended = attempt.await(Math.min(TICK_NANOS, nanosLeft - attempt.elapsedNanos()));
      if (!ended) {
        showMeanwhile(attempt, bar);
      }
    } while (!ended && attempt.elapsedNanos() < nanosLeft);
    if (!attempt.succeeded()) {
      Heap.release();
    }
    if (!ended) {
      attempt.cancel();
    }
    attempt.passWarnings(printer);
    bar.erase();
    return ended;
  }

  private void showMeanwhile(Attempt<?> attempt, ProgressBar bar) {
    try {
      Heap.prepare(attempt.elapsedNanos());
      attempt.passWarnings(printer);
      if (printer.showsProgress() && attempt.elapsedNanos() > PROGRESS_AFTER_NANOS) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(attempt.elapsedNanos());
        attempt.showTo((phase, done, total) -> bar.draw(phase, done, total, seconds));
      }
    } catch (OutOfMemoryError ignored) {
      // It is the work that fills the heap, and it will fail in a moment with more to say.
    }
  }
}
