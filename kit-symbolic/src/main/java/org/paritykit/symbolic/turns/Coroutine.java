package org.paritykit.symbolic.turns;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;

/**
 * A search by sets that runs for a counted amount of work at a time. It has a thread of its own, so
 * that it can stop in the middle of an operation. Since no clock is read, a run can be repeated.
 *
 * @param <T> what it finds
 */
public final class Coroutine<T> implements AutoCloseable {
  /** Only the part that is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  /** Read it, like all else, only while the search waits. */
  public final Effort effort;

  private final Function<Effort, T> search;
  private final Semaphore mayRun = new Semaphore(0);
  private final Semaphore hasStopped = new Semaphore(0);
  private @Nullable Thread thread;
  private Predicate<Effort> mayGoOn = spent -> false;
  private boolean isRunning;
  private volatile boolean isClosed;
  private boolean hasEnded;
  private @Nullable T result;
  private @Nullable Throwable failure;

  /** The search passes on no warnings, which belong on the job's own thread. */
  public Coroutine(Function<Effort, T> search, Settings settings) {
    this.search = search;
    this.effort =
        new Effort(settings) {
          @Override
          void spent() {
            if (!isClosed && !mayGoOn.test(this)) {
              hasStopped.release();
              mayRun.acquireUninterruptibly();
            }
            if (isClosed) {
              throw new CancellationException("interrupted while exploring sets");
            }
          }
        };
  }

  /** Lets the search run beside the caller, for as long as its effort passes a test. */
  public void resume(Predicate<Effort> test) {
    await();
    if (hasEnded || !test.test(effort)) {
      return;
    }
    mayGoOn = test;
    if (thread == null) {
      Thread own = new Thread(null, this::searchToTheEnd, "paritykit-sets", STACK_BYTES);
      own.setDaemon(true);
      own.start();
      thread = own;
    } else {
      mayRun.release();
    }
    isRunning = true;
  }

  /** Waits until the search has stopped or ended. */
  public void await() {
    try {
      hasStopped.acquire(isRunning ? 1 : 0);
      isRunning = false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while exploring sets");
    }
  }

  /** Returns null unless the search has ended well. */
  public @Nullable T result() {
    return result;
  }

  /** Returns what the search has thrown, if anything. */
  public @Nullable Throwable failure() {
    return failure;
  }

  private void searchToTheEnd() {
    try {
      result = search.apply(effort);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    hasEnded = true;
    hasStopped.release();
  }

  /** Ends the search, and waits until it has let go of all that it shares. */
  @Override
  public void close() {
    isClosed = true;
    if (thread != null) {
      if (isRunning) {
        // The evaluator of data counts no work while it runs, but looks for an interrupt.
        thread.interrupt();
      }
      mayRun.release();
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
