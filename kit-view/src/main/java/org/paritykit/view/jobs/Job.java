package org.paritykit.view.jobs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.paritykit.model.parallel.Attempt;
import org.paritykit.model.parallel.SideBySide;
import org.paritykit.model.run.Settings;

/** Work on a thread of its own, which the page can watch and cancel. */
public final class Job<T> {
  private final Attempt<T> attempt;
  private volatile boolean isCancelled;

  /** Starts the work. */
  public Job(Settings settings, Function<Settings, T> work) {
    HeapGuard guard = new HeapGuard();
    Function<Settings, T> guarded =
        own -> {
          try {
            return work.apply(own);
          } finally {
            guard.switchOff();
          }
        };
    attempt = new SideBySide<>(List.of(guarded), 1, settings.withProgress(guard)).next();
  }

  /** Waits at most so long, and returns whether it has ended or been cancelled. */
  public boolean await(Duration patience) {
    return isCancelled || attempt.await(patience.toNanos()) || isCancelled;
  }

  public void cancel() {
    isCancelled = true;
    attempt.interrupt();
  }

  public boolean isCancelled() {
    return isCancelled;
  }

  public Duration elapsed() {
    return Duration.ofNanos(attempt.elapsedNanos());
  }

  /** Returns nothing while it runs, and if it has failed. */
  public Optional<T> result() {
    return attempt.succeeded() ? Optional.of(attempt.result()) : Optional.empty();
  }

  /** Returns why a job that has ended by itself has no result. */
  public List<Problem> errors() {
    return Problem.errors(attempt.thrown());
  }

  /** Writes how far it has come. */
  public void writeProgress(JsonGenerator json) throws IOException {
    long[] counts = new long[2];
    attempt.showTo(
        (phase, done, total) -> {
          counts[0] = done;
          counts[1] = total;
        });
    json.writeObjectFieldStart("progress");
    json.writeStringField("phase", attempt.phase());
    json.writeNumberField("done", counts[0]);
    json.writeNumberField("total", counts[1]);
    json.writeNumberField("states", attempt.tally().states);
    json.writeNumberField("seconds", elapsed().toSeconds());
    json.writeEndObject();
  }
}
