package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Sets of nodes as bare words, for the inner loops of sweeps. A word's first node has its highest
 * bit, so that a look-up is one shift, and the lowest bit, which is quick to find, is the last
 * node.
 */
final class NodeBits {
  /** Its products with the 64 powers of two all differ in their six highest bits. */
  private static final long DE_BRUIJN = 0x03f79d71b4cb0a89L;

  private static final byte[] PLACES = new byte[Long.SIZE];

  static {
    for (int place = 0; place < Long.SIZE; place++) {
      PLACES[(int) (((Long.MIN_VALUE >>> place) * DE_BRUIJN) >>> 58)] = (byte) place;
    }
  }

  private NodeBits() {}

  static long[] none(int nodeCount) {
    return new long[words(nodeCount)];
  }

  static int words(int nodeCount) {
    return (nodeCount + Long.SIZE - 1) >>> 6;
  }

  /** Returns the set of a list's nodes from an index on. */
  static long[] of(IntArrayList list, int from, int nodeCount) {
    long[] set = none(nodeCount);
    for (int position = from; position < list.size(); position++) {
      int node = list.getInt(position);
      set[node >> 6] |= Long.MIN_VALUE >>> node;
    }
    return set;
  }

  static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Given the nodes of a word that Odd owns, returns those that the loser of a level owns. */
  static long ownedByLoser(long odds, int level) {
    return odds ^ -(level & 1);
  }

  /** Returns all ones for a member, and else zero. */
  static long test(long[] set, int node) {
    return set[node >> 6] << node >> 63;
  }

  /**
   * Returns the last node among some bits of a word. Java's quick compiler has no such operation.
   */
  static int last(int word, long bits) {
    return word << 6 | PLACES[(int) (((bits & -bits) * DE_BRUIJN) >>> 58)];
  }

  static void appendTo(IntArrayList list, int word, long bits) {
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      list.add(last(word, rest));
    }
  }
}
