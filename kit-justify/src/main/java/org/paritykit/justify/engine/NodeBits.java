package org.paritykit.justify.engine;

import java.util.Arrays;

/** A set of nodes for the inner loop of a sweep: a bit each, with no check and no growth. */
public final class NodeBits {
  private final long[] words;

  public NodeBits(int nodeCount) {
    words = new long[(nodeCount >> 6) + 1];
  }

  public void add(int node) {
    words[node >> 6] |= 1L << node;
  }

  boolean contains(int node) {
    return (words[node >> 6] >>> node & 1) != 0;
  }

  void clear() {
    Arrays.fill(words, 0);
  }

  /** Returns the first index of a range whose node is a member, or is none; else the end. */
  public int find(int[] nodes, int from, int to, boolean member) {
    long[] words = this.words;
    long unwanted = member ? 0 : 1;
    int index = from;
    while (index < to && (words[nodes[index] >> 6] >>> nodes[index] & 1) == unwanted) {
      index++;
    }
    return index;
  }

  /** Becomes the nodes whose masked state is at least a level, and of the same parity. */
  void setToLevel(int[] states, int mask, int level) {
    for (int word = 0; word < words.length; word++) {
      long bits = 0;
      for (int node = word << 6, end = Math.min(states.length, node + 64); node < end; node++) {
        int above = (states[node] & mask) - level;
        bits |= (long) (~(above >>> 31 | above) & 1) << node;
      }
      words[word] = bits;
    }
  }
}
