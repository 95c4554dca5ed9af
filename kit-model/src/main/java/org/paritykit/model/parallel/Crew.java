package org.paritykit.model.parallel;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Fills chunks of work on several threads, and hands them back in the order in which they came.
 * Helpers start with the first chunk that is worth passing on, and end at {@link #close}.
 *
 * @param <W> what one thread works with
 * @param <C> the chunks
 */
public final class Crew<W extends Crew.Hand, C extends Crew.Work<W>> implements AutoCloseable {
  private static final int LEAST_WORTH_PASSING_ON = 12;
  private static final long STACK_BYTES = 1L << 30;

  private final List<W> hands;
  private final List<Thread> helpers = new ArrayList<>();
  private final Deque<C> inOrder = new ArrayDeque<>();
  private final Deque<C> waiting = new ArrayDeque<>();
  private boolean isClosed;

  /** What one thread works with. */
  public interface Hand {
    /** Hears that it works on a helper's thread, whose stack is as deep as any. */
    void startHelping();
  }

  /**
   * Some items, whose results one thread fills in.
   *
   * @param <W> what that thread works with
   */
  public abstract static class Work<W> {
    public int size;
    boolean isReady;

    /** Keeps what goes wrong for the caller, and throws nothing. */
    public abstract void fill(W hand);
  }

  /** The first hand is the caller's. */
  public Crew(List<W> hands) {
    this.hands = hands;
  }

  public boolean hasRoom() {
    return inOrder.size() < 4 * hands.size() - 3;
  }

  public boolean isIdle() {
    return inOrder.isEmpty();
  }

  /** Returns how many of the items that wait a chunk should take, so that each thread gets some. */
  public int share(int waitingItems) {
    return Math.max(waitingItems / (2 * hands.size()) + 1, 16);
  }

  public void add(C chunk) {
    inOrder.add(chunk);
    chunk.isReady = hands.size() == 1 || chunk.size < LEAST_WORTH_PASSING_ON;
    if (chunk.isReady) {
      chunk.fill(hands.get(0));
      return;
    }
    synchronized (this) {
      waiting.add(chunk);
      notifyAll();
    }
    if (helpers.size() < Math.min(hands.size() - 1, inOrder.size() - 1)) {
      W hand = hands.get(helpers.size() + 1);
      Thread helper = new Thread(null, () -> help(hand), "paritykit-explore", STACK_BYTES);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  /** Returns the oldest chunk once it is filled, and fills others meanwhile. */
  public C take() {
    C oldest = inOrder.remove();
    try {
      for (C other = next(oldest); other != null; other = next(oldest)) {
        fill(other, hands.get(0));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while exploring");
    }
    return oldest;
  }

  /** Returns a chunk to fill, or null once the awaited one is ready or the crew is closed. */
  private synchronized @Nullable C next(@Nullable C awaited) throws InterruptedException {
    while (!isClosed && (awaited == null || !awaited.isReady)) {
      if (!waiting.isEmpty()) {
        return waiting.remove();
      }
      wait();
    }
    return null;
  }

  private void fill(C chunk, W hand) {
    chunk.fill(hand);
    synchronized (this) {
      chunk.isReady = true;
      notifyAll();
    }
  }

  private void help(W hand) {
    hand.startHelping();
    try {
      for (C chunk = next(null); chunk != null; chunk = next(null)) {
        fill(chunk, hand);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError ignored) {
      // It struck between two chunks, so the caller can do the rest alone.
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
