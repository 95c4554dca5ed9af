package org.paritykit.model.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** A uniformly random game. Each draw is a hash of the seed, the node and the draw's number. */
record RandomNodes(int nodeCount, int priorities, int minDegree, int maxDegree, long seed)
    implements Blueprint {
  private static final int DEGREE = 0;
  private static final int PRIORITY = 1;
  private static final int OWNER = 2;
  private static final int FIRST_SUCCESSOR = 3;

  /** Hashes the seed, so that games of neighbouring seeds share nothing. */
  RandomNodes {
    seed = HashCommon.murmurHash3(~seed);
  }

  @Override
  public long edgeCount() {
    long edges = 0;
    for (int node = 0; node < nodeCount; node++) {
      edges += degree(node);
    }
    return edges;
  }

  @Override
  public void emit(NodeSink sink) {
    int[] successors = new int[maxDegree];
    IntSet chosen = new IntOpenHashSet(maxDegree);
    for (int node = 0; node < nodeCount; node++) {
      int degree = degree(node);
      choose(node, degree, successors, chosen);
      sink.node(node, draw(node, PRIORITY, priorities), draw(node, OWNER, 2), successors, degree);
    }
  }

  private int degree(int node) {
    return minDegree + draw(node, DEGREE, maxDegree - minDegree + 1);
  }

  /** Floyd's sampling: different successors by one draw each, however dense the game is. */
  private void choose(int node, int degree, int[] successors, IntSet chosen) {
    chosen.clear();
    for (int index = 0; index < degree; index++) {
      int highest = nodeCount - degree + index;
      int drawn = draw(node, FIRST_SUCCESSOR + index, highest + 1);
      if (!chosen.add(drawn)) {
        drawn = highest;
        chosen.add(drawn);
      }
      successors[index] = drawn;
    }
  }

  private int draw(int node, int number, int bound) {
    long place = (long) node << Integer.SIZE | Integer.toUnsignedLong(number);
    long bits = HashCommon.murmurHash3(seed + HashCommon.mix(place));
    return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
  }
}
