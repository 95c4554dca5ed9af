package org.paritykit.view.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.paritykit.model.run.Settings;

/**
 * The jobs that pages are waiting for. A quick one is answered at once. For a slow one the page
 * gets a number and the progress, and asks again.
 */
public final class Jobs {
  private static final Duration PATIENCE = Duration.ofMillis(250);

  /** A page that has not asked for so long has been closed. */
  private static final Duration ABANDONED = Duration.ofSeconds(20);

  private record Waiting(Job<String> job, Duration lastAsked) {}

  private final Map<Integer, Waiting> waiting = new ConcurrentHashMap<>();
  private final AtomicInteger numbers = new AtomicInteger();
  private final Settings settings;

  public Jobs(Settings settings) {
    this.settings = settings;
  }

  /** Starts work that returns JSON, and answers as {@link #await} does. */
  public String start(Function<Settings, String> work) {
    int number = numbers.incrementAndGet();
    waiting.put(number, new Waiting(new Job<>(settings, work), Duration.ZERO));
    return await(number);
  }

  /** Returns the result, the errors, or else the job's number and progress. */
  public String await(int number) {
    Waiting asked =
        waiting.computeIfPresent(number, (key, old) -> new Waiting(old.job, old.job.elapsed()));
    if (asked != null && !asked.job.await(PATIENCE)) {
      return Json.object(
          json -> {
            json.writeNumberField("job", number);
            asked.job.writeProgress(json);
          });
    }
    waiting.remove(number);
    if (asked == null || asked.job.isCancelled()) {
      return Json.object(json -> json.writeBooleanField("cancelled", true));
    }
    return asked.job.result().orElseGet(() -> failure(asked.job.errors()));
  }

  public static String failure(List<Problem> errors) {
    return Json.object(
        json -> {
          json.writeBooleanField("failed", true);
          Problem.writeAll(json, errors);
        });
  }

  public void cancel(int number) {
    Waiting cancelled = waiting.remove(number);
    if (cancelled != null) {
      cancelled.job.cancel();
    }
  }

  public void cancelAbandoned() {
    waiting.forEach(
        (number, each) -> {
          if (each.job.elapsed().minus(each.lastAsked).compareTo(ABANDONED) > 0) {
            cancel(number);
          }
        });
  }

  public void cancelAll() {
    waiting.keySet().forEach(this::cancel);
  }
}
