package org.paritykit.cli.batch;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the program able to say that the heap is full, and to tell when that is why a job failed.
 *
 * <p>Saying so takes memory, so some is kept in reserve. It also takes classes that are not in the
 * class-data archive. The JVM opens the jar for the first of those, and if the heap is full just
 * then, it never finds another class. So the jar is opened in good time.
 */
public final class Heap {
  private static final long MOST_RESERVED = 4 << 20;

  /** A smaller heap may be full before a job has run long enough to be worth preparing for. */
  private static final long LARGE = 1 << 30;

  private static final long PREPARE_AFTER_NANOS = 300_000_000;

  /** The JVM clears every soft reference before it gives up on an allocation. */
  private static final SoftReference<Object> CANARY = new SoftReference<>(new Object());

  private static byte @Nullable [] reserve;

  private Heap() {}

  /** Prepares for a full heap, unless a job that has run so long cannot be near that. */
  static void prepare(long elapsedNanos) {
    long most = Runtime.getRuntime().maxMemory();
    // Looking at the canary also keeps the collector from clearing it for its age.
    boolean hasBeenFull = CANARY.get() == null;
    if (reserve == null && (most < LARGE || elapsedNanos > PREPARE_AFTER_NANOS || hasBeenFull)) {
      try {
        reserve = new byte[(int) Math.min(MOST_RESERVED, most / 16)];
        requireNonNull(Heap.class.getResource("Heap.class"));
      } catch (OutOfMemoryError ignored) {
        // What an earlier job has left behind fills the heap, and the next will find that out.
      }
    }
  }

  /** Makes room to report a failure. */
  public static void release() {
    reserve = null;
  }

  /**
   * Returns the lack of memory behind a failure, or null. The JVM wraps one that strikes while it
   * loads, links or starts a class, and does not always keep it as the cause.
   */
  public static @Nullable OutOfMemoryError lackBehind(Throwable thrown) {
    boolean isOfJvm = false;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError lack) {
        return lack;
      }
      isOfJvm |= cause instanceof LinkageError || cause instanceof InternalError;
    }
    return isOfJvm && CANARY.get() == null ? new OutOfMemoryError() : null;
  }
}
