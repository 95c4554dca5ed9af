package org.paritykit.lts.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** A graph without labels, which can be searched in both directions. */
final class Edges {
  private final int nodeCount;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  /** Linked lists of the edges that leave each node, and of those that enter it; -1 ends one. */
  private final int[] firstOut;

  private final int[] firstIn;
  private final IntArrayList nextOut = new IntArrayList();
  private final IntArrayList nextIn = new IntArrayList();

  Edges(int nodeCount) {
    this.nodeCount = nodeCount;
    firstOut = new int[nodeCount];
    Arrays.fill(firstOut, -1);
    firstIn = firstOut.clone();
  }

  void add(int source, int target) {
    nextOut.add(firstOut[source]);
    nextIn.add(firstIn[target]);
    firstOut[source] = sources.size();
    firstIn[target] = sources.size();
    sources.add(source);
    targets.add(target);
  }

  boolean hasSuccessor(int node) {
    return firstOut[node] >= 0;
  }

  /** Returns the nodes with an infinite path: what is left when dead ends are taken off. */
  BitSet endless() {
    int[] degrees = new int[nodeCount];
    for (int edge = 0; edge < sources.size(); edge++) {
      degrees[sources.getInt(edge)]++;
    }
    BitSet left = new BitSet();
    IntArrayList dead = new IntArrayList();
    for (int node = 0; node < nodeCount; node++) {
      if (degrees[node] == 0) {
        dead.add(node);
      }
    }
    left.set(0, nodeCount);
    while (!dead.isEmpty()) {
      int node = dead.popInt();
      left.flip(node);
      for (int edge = firstIn[node]; edge >= 0; edge = nextIn.getInt(edge)) {
        if (--degrees[sources.getInt(edge)] == 0) {
          dead.add(sources.getInt(edge));
        }
      }
    }
    return left;
  }

  /**
   * Passes on each strongly connected component that no edge leaves.
   *
   * <p>Searches backwards cover the nodes, each from one that is not covered yet. Such a start
   * reaches no earlier one. So if it reaches no later one either, all that it reaches leads back.
   */
  void forEachBottom(Consumer<IntArrayList> listener) {
    IntArrayList starts = new IntArrayList();
    boolean[] covered = new boolean[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      if (!covered[node]) {
        starts.add(node);
        search(node, false, covered);
      }
    }
    boolean[] reachesBottom = new boolean[nodeCount];
    boolean[] isInBottom = new boolean[nodeCount];
    while (!starts.isEmpty()) {
      int start = starts.popInt();
      if (!reachesBottom[start]) {
        search(start, false, reachesBottom);
        listener.accept(search(start, true, isInBottom));
      }
    }
  }

  private IntArrayList search(int start, boolean forwards, boolean[] seen) {
    IntArrayList found = IntArrayList.of(start);
    seen[start] = true;
    for (int next = 0; next < found.size(); next++) {
      int edge = (forwards ? firstOut : firstIn)[found.getInt(next)];
      for (; edge >= 0; edge = (forwards ? nextOut : nextIn).getInt(edge)) {
        int other = (forwards ? targets : sources).getInt(edge);
        if (!seen[other]) {
          seen[other] = true;
          found.add(other);
        }
      }
    }
    return found;
  }
}
