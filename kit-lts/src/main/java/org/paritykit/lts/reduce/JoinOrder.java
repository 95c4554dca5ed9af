package org.paritykit.lts.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.process.parts.Rule;

/**
 * Chooses which two parts of a node to join: those with a small product, most of whose rules are
 * then hidden. This is the idea of smart reduction, by Crouzen and Lang.
 */
final class JoinOrder {
  /** So that the size still counts where all rules would be hidden. */
  private static final double LEAST_SHARE = 0.05;

  private JoinOrder() {}

  /** Returns two of the members, the lower one first. */
  static int[] next(IntArrayList members, List<Graph> parts, List<Rule> rules) {
    boolean[] isMember = new boolean[parts.size()];
    for (int member : members.toIntArray()) {
      isMember[member] = true;
    }
    int[] ruleCounts = new int[parts.size()];
    Long2IntOpenHashMap hiddenBetween = new Long2IntOpenHashMap();
    for (Rule rule : rules) {
      int previous = -1;
      for (int part : rule.parts().toIntArray()) {
        ruleCounts[part]++;
        if (isMember[part] && previous >= 0) {
          hiddenBetween.addTo(
              Pairs.pack(previous, part), rule.isHidden() && rule.parts().size() == 2 ? 1 : 0);
        }
        previous = isMember[part] ? part : previous;
      }
    }
    int[] best = smallestTwo(members, parts);
    double least = Double.POSITIVE_INFINITY;
    for (long pair : hiddenBetween.keySet().toLongArray()) {
      int one = (int) (pair >> 32);
      int other = (int) pair;
      double hidden = 2.0 * hiddenBetween.get(pair) / (ruleCounts[one] + ruleCounts[other]);
      double cost =
          (1 + LEAST_SHARE - hidden) * parts.get(one).stateCount * parts.get(other).stateCount;
      if (cost < least) {
        least = cost;
        best = new int[] {one, other};
      }
    }
    return best;
  }

  private static int[] smallestTwo(IntArrayList members, List<Graph> parts) {
    int[] bySize = members.toIntArray();
    IntArrays.mergeSort(
        bySize, (one, other) -> parts.get(one).stateCount - parts.get(other).stateCount);
    return new int[] {Math.min(bySize[0], bySize[1]), Math.max(bySize[0], bySize[1])};
  }
}
