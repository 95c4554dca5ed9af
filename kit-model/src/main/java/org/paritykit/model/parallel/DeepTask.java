package org.paritykit.model.parallel;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/**
 * Work that recurses to a known depth. If that is more than any thread can be trusted to hold, it
 * runs on a thread of its own while the caller waits.
 *
 * @param <T> the result
 */
public abstract class DeepTask<T> {
  /** The levels that the caller's own stack is used for. */
  public static final int SHALLOW = 120;

  private static final long BYTES_PER_LEVEL = 4096;
  private static final long LEAST_BYTES = 1L << 20;
  private static final long MOST_BYTES = 1L << 30;

  private @Nullable T result;
  private @Nullable Throwable failure;

  /** Does the work. It must not pass on warnings, which belong on the caller's thread. */
  protected abstract T compute();

  /** Runs work that is given as a function, as {@link #run(int, String)} does. */
  public static <T> T run(int levels, String source, Supplier<T> work) {
    return new DeepTask<T>() {
      @Override
      protected T compute() {
        return work.get();
      }
    }.run(levels, source);
  }

  /** Returns the result, or throws what the work threw. An interrupt is passed on to the work. */
  public final T run(int levels, String source) {
    if (levels <= SHALLOW) {
      return compute();
    }
    Thread worker = new Worker(Math.min(MOST_BYTES, LEAST_BYTES + levels * BYTES_PER_LEVEL));
    worker.start();
    await(worker);
    if (failure instanceof StackOverflowError) {
      throw new LimitException(
          Limit.NESTING, levels, source + ": the nesting is deeper than a stack can hold");
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return requireNonNull(result);
  }

  private static void await(Thread worker) {
    boolean interrupted = false;
    while (true) {
      try {
        worker.join();
        break;
      } catch (InterruptedException e) {
        interrupted = true;
        worker.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while working on a formula");
    }
  }

  private final class Worker extends Thread {
    Worker(long stackBytes) {
      super(null, null, "paritykit-deep", stackBytes);
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result = compute();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
