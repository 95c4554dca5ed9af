package org.paritykit.model.format.pgsolver;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;

/**
 * Turns a file's priorities into {@code int}s of which the highest wins, with the same outcome, and
 * back again.
 */
final class Priorities {
  final boolean lowestWins;

  /** The file's priority for each new one, if they had to be made smaller. */
  private final long @Nullable [] originals;

  /** If the lowest wins, the even number that each priority was subtracted from. */
  private final int mirror;

  /** Changes the statements' priorities, where that is needed. */
  Priorities(Statements statements, boolean lowestWins, Settings settings) {
    this.lowestWins = lowestWins;
    // The even number above the highest int is no int, so that one cannot be mirrored.
    boolean tooHigh =
        !statements.widePriorities.isUnused()
            || (lowestWins && highest(statements) == Integer.MAX_VALUE);
    originals = tooHigh ? closeGaps(statements, settings) : null;
    int highest = lowestWins ? highest(statements) : 0;
    mirror = highest + (highest & 1);
    for (int statement = 0; lowestWins && statement < statements.count; statement++) {
      statements.priorities[statement] = mirror - statements.priorities[statement];
    }
  }

  /** Returns the file's priority for a changed one. */
  long inFile(int priority) {
    int unmirrored = lowestWins ? mirror - priority : priority;
    return originals == null ? unmirrored : originals[unmirrored];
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
