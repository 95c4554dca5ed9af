package org.paritykit.bench.timing;

import com.google.common.math.Quantiles;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Times calls in this JVM, after enough of them for the compiler to have done its work. */
public final class Warm {
  private Warm() {}

  /** What a call returned, and the median of the seconds that it took. */
  public record Timed<T>(T result, double seconds) {}

  /** Returns nothing if the first call, which is not counted, outlasts the timeout. */
  public static <T> Optional<Timed<T>> median(
      int runs, Duration warmUp, Duration timeout, Supplier<T> call) {
    long start = System.nanoTime();
    return within(timeout, call)
        .map(
            result -> {
              while (System.nanoTime() - start < warmUp.toNanos()) {
                once(call);
              }
              double[] seconds = new double[runs];
              for (int run = 0; run < runs; run++) {
                seconds[run] = once(call).seconds();
              }
              return new Timed<>(result, Quantiles.median().compute(seconds));
            });
  }

  public static <T> Timed<T> once(Supplier<T> call) {
    long start = System.nanoTime();
    T result = call.get();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** Makes one call, and interrupts it if it outlasts the timeout. */
  public static <T> Optional<T> within(Duration timeout, Supplier<T> call) {
    FutureTask<T> task = new FutureTask<>(call::get);
    Thread worker = new Thread(task);
    worker.start();
    try {
      return Optional.ofNullable(Uninterruptibles.getUninterruptibly(task, timeout));
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (TimeoutException e) {
      task.cancel(true);
      Uninterruptibles.joinUninterruptibly(worker);
      return Optional.empty();
    }
  }
}
