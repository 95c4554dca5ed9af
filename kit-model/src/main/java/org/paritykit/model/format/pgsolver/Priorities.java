package org.paritykit.model.format.pgsolver;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;

/** Turns a file's priorities into {@code int}s of which the highest wins, with the same outcome. */
final class Priorities {
  private Priorities() {}

  /**
   * Changes the statements' priorities.
   *
   * @return the priority to write for each new one, or null to write the new ones. Those of a
   *     min-parity game are not written back, because no reader could tell what they mean.
   */
  static long @Nullable [] fit(Statements statements, boolean lowestWins, Settings settings) {
    // The even number above the highest int is no int, so that one cannot be mirrored.
    boolean tooHigh =
        !statements.widePriorities.isUnused() || highest(statements) == Integer.MAX_VALUE;
    long[] originals = tooHigh ? closeGaps(statements, settings) : null;
    if (!lowestWins) {
      return originals;
    }
    int highest = highest(statements);
    int even = highest + (highest & 1);
    for (int statement = 0; statement < statements.count; statement++) {
      statements.priorities[statement] = even - statements.priorities[statement];
    }
    return null;
  }

  private static int highest(Statements statements) {
    int highest = 0;
    for (int priority : statements.priorities) {
      highest = Math.max(highest, priority);
    }
    return highest;
  }

  /** Gives each distinct priority the least number that keeps its parity and its order. */
  private static long[] closeGaps(Statements statements, Settings settings) {
    long[] keys = new long[statements.count];
    for (int statement = 0; statement < keys.length; statement++) {
      keys[statement] = signedOrder(statements.priority(statement));
    }
    LongArrays.radixSort(keys);
    int distinct = 0;
    for (long key : keys) {
      if (distinct == 0 || key != keys[distinct - 1]) {
        keys[distinct++] = key;
      }
    }
    int[] fitted = new int[distinct];
    int next = 0;
    for (int rank = 0; rank < distinct; rank++) {
      fitted[rank] = next + ((next ^ (int) keys[rank]) & 1);
      next = fitted[rank] + 1;
    }
    long[] originals = new long[next];
    for (int statement = 0; statement < statements.count; statement++) {
      if ((statement & 0xfff) == 0) {
        settings.checkpoint("numbering", statement, statements.count);
      }
      long original = statements.priority(statement);
      int priority = fitted[Arrays.binarySearch(keys, 0, distinct, signedOrder(original))];
      statements.priorities[statement] = priority;
      originals[priority] = original;
    }
    return originals;
  }

  /** Maps numbers without sign to longs in the same order and of the same parity. */
  private static long signedOrder(long unsigned) {
    return unsigned ^ Long.MIN_VALUE;
  }
}
