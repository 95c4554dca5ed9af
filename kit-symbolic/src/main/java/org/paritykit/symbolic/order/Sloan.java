package org.paritykit.symbolic.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Sloan's numbering of a graph, which Meijer and van de Pol found to be a good order of slots. It
 * goes from one end of the graph to the other, and keeps the front small: the slots without a
 * number that have a neighbour with one.
 */
final class Sloan {
  private static final int WEIGHT_OF_FRONT = 2;
  private static final int UNREACHED = -1;

  private final BitSet[] neighbours;
  private final int[] levels;
  private final BitSet numbered = new BitSet();

  private Sloan(int slots, List<int[]> supports) {
    neighbours = new BitSet[slots];
    Arrays.setAll(neighbours, slot -> new BitSet());
    levels = new int[slots];
    for (int[] support : supports) {
      BitSet all = new BitSet();
      for (int slot : support) {
        all.set(slot);
      }
      for (int slot : support) {
        neighbours[slot].or(all);
      }
    }
  }

  static int[] levels(int slots, List<int[]> supports) {
    Sloan sloan = new Sloan(slots, supports);
    for (int slot = 0; slot < slots; slot = sloan.numbered.nextClearBit(slot)) {
      int end = sloan.farthest(sloan.distances(slot));
      int[] distances = sloan.distances(end);
      sloan.numberComponent(sloan.farthest(distances), distances);
    }
    return sloan.levels;
  }

  private void numberComponent(int start, int[] distancesToEnd) {
    BitSet touched = new BitSet();
    touched.set(start);
    for (int next = start; next >= 0; next = best(touched, distancesToEnd)) {
      levels[next] = numbered.cardinality();
      numbered.set(next);
      touched.or(neighbours[next]);
    }
  }

  /** Returns the slot of the front that is far from the end and adds little to the front. */
  private int best(BitSet touched, int[] distancesToEnd) {
    int best = -1;
    int highest = Integer.MIN_VALUE;
    for (int slot = touched.nextSetBit(0); slot >= 0; slot = touched.nextSetBit(slot + 1)) {
      if (!numbered.get(slot)) {
        BitSet added = (BitSet) neighbours[slot].clone();
        added.andNot(touched);
        int priority = distancesToEnd[slot] - WEIGHT_OF_FRONT * added.cardinality();
        if (priority > highest) {
          highest = priority;
          best = slot;
        }
      }
    }
    return best;
  }

  private int[] distances(int from) {
    int[] distances = new int[levels.length];
    Arrays.fill(distances, UNREACHED);
    int[] queue = new int[levels.length];
    queue[0] = from;
    distances[from] = 0;
    for (int next = 0, count = 1; next < count; next++) {
      BitSet near = neighbours[queue[next]];
      for (int slot = near.nextSetBit(0); slot >= 0; slot = near.nextSetBit(slot + 1)) {
        if (distances[slot] == UNREACHED) {
          distances[slot] = distances[queue[next]] + 1;
          queue[count++] = slot;
        }
      }
    }
    return distances;
  }

  private int farthest(int[] distances) {
    int farthest = 0;
    for (int slot = 1; slot < distances.length; slot++) {
      int gain = distances[slot] - distances[farthest];
      if (gain > 0
          || (gain == 0 && neighbours[slot].cardinality() < neighbours[farthest].cardinality())) {
        farthest = slot;
      }
    }
    return farthest;
  }
}
