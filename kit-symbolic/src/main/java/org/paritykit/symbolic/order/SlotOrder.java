package org.paritykit.symbolic.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Puts slots that move together near each other. The order in which they were declared and that of
 * {@link Sloan} are each improved by the FORCE method of Aloul, Markov and Sakallah, and the one
 * whose events span the fewest levels is taken.
 */
public final class SlotOrder {
  private static final int MOST_ROUNDS = 50;

  private final int slots;
  private final List<int[]> supports;

  private SlotOrder(int slots, List<int[]> supports) {
    this.slots = slots;
    this.supports = supports;
  }

  /**
   * Returns the level of each slot.
   *
   * @param supports sets of slots that some move reads or writes, none of them empty
   */
  public static int[] levels(int slots, List<int[]> supports) {
    SlotOrder order = new SlotOrder(slots, supports);
    int[] declared = new int[slots];
    Arrays.setAll(declared, slot -> slot);
    int[] one = order.improved(declared);
    int[] other = order.improved(Sloan.levels(slots, supports));
    return order.upright(order.span(one) <= order.span(other) ? one : other);
  }

  private int[] improved(int[] start) {
    int[] best = start;
    long least = span(start);
    int[] levels = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] next = pulled(levels);
      if (Arrays.equals(next, levels)) {
        break;
      }
      levels = next;
      long span = span(levels);
      if (span < least) {
        least = span;
        best = levels;
      }
    }
    return best;
  }

  /** Sorts the slots by the mean centre of their supports. */
  private int[] pulled(int[] levels) {
    double[] sums = new double[slots];
    int[] counts = new int[slots];
    for (int[] support : supports) {
      double centre = 0;
      for (int slot : support) {
        centre += (double) levels[slot] / support.length;
      }
      for (int slot : support) {
        sums[slot] += centre;
        counts[slot]++;
      }
    }
    int[] sorted = new int[slots];
    for (int slot = 0; slot < slots; slot++) {
      sums[slot] = counts[slot] == 0 ? levels[slot] : sums[slot] / counts[slot];
      sorted[levels[slot]] = slot;
    }
    IntArrays.mergeSort(sorted, (first, second) -> Double.compare(sums[first], sums[second]));
    int[] next = new int[slots];
    for (int level = 0; level < slots; level++) {
      next[sorted[level]] = level;
    }
    return next;
  }

  private long span(int[] levels) {
    long span = 0;
    for (int[] support : supports) {
      span += bottom(support, levels) - top(support, levels);
    }
    return span;
  }

  /** Saturation gains by events that start low, so the order is turned over if more then do. */
  private int[] upright(int[] levels) {
    long gain = 0;
    for (int[] support : supports) {
      gain += slots - 1 - bottom(support, levels) - top(support, levels);
    }
    int[] turned = new int[slots];
    Arrays.setAll(turned, slot -> slots - 1 - levels[slot]);
    return gain > 0 ? turned : levels;
  }

  private static int top(int[] support, int[] levels) {
    int top = Integer.MAX_VALUE;
    for (int slot : support) {
      top = Math.min(top, levels[slot]);
    }
    return top;
  }

  private static int bottom(int[] support, int[] levels) {
    int bottom = 0;
    for (int slot : support) {
      bottom = Math.max(bottom, levels[slot]);
    }
    return bottom;
  }
}
