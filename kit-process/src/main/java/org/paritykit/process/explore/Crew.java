package org.paritykit.process.explore;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.step.Stepper;

/**
 * Fills chunks on several threads, and hands them back in the order in which they came. Helpers
 * start with the first chunk that is worth passing on, and end at {@link #close}.
 */
final class Crew implements AutoCloseable {
  private static final int LEAST_WORTH_PASSING_ON = 12;
  private static final long STACK_BYTES = 1L << 30;

  private final StateStore store;
  private final List<Stepper> steppers;
  private final List<Thread> helpers = new ArrayList<>();
  private final Deque<Chunk> inOrder = new ArrayDeque<>();
  private final Deque<Chunk> waiting = new ArrayDeque<>();
  private boolean isClosed;

  /** The first stepper is the caller's. */
  Crew(StateStore store, List<Stepper> steppers) {
    this.store = store;
    this.steppers = steppers;
  }

  boolean hasRoom() {
    return inOrder.size() < 4 * steppers.size() - 3;
  }

  boolean isIdle() {
    return inOrder.isEmpty();
  }

  void add(Chunk chunk) {
    store.load(chunk);
    inOrder.add(chunk);
    chunk.isReady = steppers.size() == 1 || chunk.size < LEAST_WORTH_PASSING_ON;
    if (chunk.isReady) {
      chunk.fill(store, steppers.get(0));
      return;
    }
    synchronized (this) {
      waiting.add(chunk);
      notifyAll();
    }
    if (helpers.size() < Math.min(steppers.size() - 1, inOrder.size() - 1)) {
      Stepper stepper = steppers.get(helpers.size() + 1);
      Thread helper = new Thread(null, () -> help(stepper), "paritykit-explore", STACK_BYTES);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  /** Returns the oldest chunk once it is filled, and fills others meanwhile. */
  Chunk take() {
    Chunk oldest = inOrder.remove();
    try {
      for (Chunk other = next(oldest); other != null; other = next(oldest)) {
        fill(other, steppers.get(0));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while exploring");
    }
    return oldest;
  }

  /** Returns a chunk to fill, or null once the awaited one is ready or the crew is closed. */
  private synchronized @Nullable Chunk next(@Nullable Chunk awaited) throws InterruptedException {
    while (!isClosed && (awaited == null || !awaited.isReady)) {
      if (!waiting.isEmpty()) {
        return waiting.remove();
      }
      wait();
    }
    return null;
  }

  private void fill(Chunk chunk, Stepper stepper) {
    chunk.fill(store, stepper);
    synchronized (this) {
      chunk.isReady = true;
      notifyAll();
    }
  }

  private void help(Stepper stepper) {
    stepper.evaluator.fuel.trustThisThread();
    try {
      for (Chunk chunk = next(null); chunk != null; chunk = next(null)) {
        fill(chunk, stepper);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      isClosed = true;
    }
    for (Thread helper : helpers) {
      helper.interrupt();
    }
    for (Thread helper : helpers) {
      Uninterruptibles.joinUninterruptibly(helper);
    }
  }
}
