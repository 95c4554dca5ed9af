package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.diagram.table.Hashes;

/**
 * The nodes of binary diagrams in one flat array, with a hash table that finds a node by its
 * content. A node holds the level of its variable, so that operations need not look the order up.
 * Nodes 0 and 1 are false and true.
 */
final class NodeTable {
  /** What {@link #find} returns for a node that is not there, and the end of a chain. */
  static final int NONE = 0;

  /** The level of a node that has been freed. */
  private static final int FREED = -1;

  private static final int FIRST_CAPACITY = 1 << 8;

  /**
   * For each node its level, its two branches, and the next node of its bucket or the free list.
   */
  private int[] nodes = new int[4 * FIRST_CAPACITY];

  /** Twice as many as there is room for nodes, since each step along a chain is a cache miss. */
  private int[] buckets = new int[2 * FIRST_CAPACITY];

  /** The node that was added last, as long as no other can point to it; or else -1. */
  private int newest = -1;

  private int end = 2;
  private int size = 2;
  private int firstFree = NONE;
  private final boolean reusesNumbers;

  /** If no number is given out twice, every use of a freed node can be noticed. */
  NodeTable(boolean reusesNumbers) {
    this.reusesNumbers = reusesNumbers;
    nodes[4 * Diagrams.FALSE] = Diagrams.LEAF;
    nodes[4 * Diagrams.TRUE] = Diagrams.LEAF;
  }

  int size() {
    return size;
  }

  /** Returns a number above those of all nodes. */
  int end() {
    return end;
  }

  int level(int node) {
    return nodes[4 * node];
  }

  int low(int node) {
    return nodes[4 * node + 1];
  }

  int high(int node) {
    return nodes[4 * node + 2];
  }

  /** Returns a branch for a level that is not below the node's own. */
  int branch(int node, int level, boolean value) {
    return nodes[4 * node] == level ? nodes[4 * node + (value ? 2 : 1)] : node;
  }

  boolean isFreed(int node) {
    return level(node) == FREED;
  }

  /** Returns whether it tests a variable: it is neither a leaf nor freed. */
  boolean isTest(int node) {
    return level(node) != Diagrams.LEAF && !isFreed(node);
  }

  int find(int level, int low, int high) {
    if ((low == newest || high == newest) && level != Diagrams.LEAF) {
      return NONE;
    }
    int[] all = nodes;
    int node = buckets[bucket(level, low, high)];
    while (node != NONE
        && (all[4 * node + 1] != low || all[4 * node + 2] != high || all[4 * node] != level)) {
      node = all[4 * node + 3];
    }
    return node;
  }

  /** Adds a node that is not there yet. Leaves get rising numbers, whatever has been freed. */
  int add(int level, int low, int high) {
    int node = level == Diagrams.LEAF ? NONE : firstFree;
    if (node != NONE) {
      firstFree = nodes[4 * node + 3];
    } else {
      if (4 * end == nodes.length) {
        grow();
      }
      node = end++;
    }
    size++;
    newest = node;
    write(node, level, low, high);
    return node;
  }

  /** Gives a node another content, which no other node has. */
  void rewrite(int node, int level, int low, int high) {
    newest = -1;
    unlink(node);
    write(node, level, low, high);
  }

  void remove(int node) {
    unlink(node);
    free(node);
  }

  /** Frees all nodes but the leaves and those that some roots lead to. */
  void keepOnly(BitSet roots) {
    BitSet reached = (BitSet) roots.clone();
    IntArrayList pending = new IntArrayList();
    for (int root = roots.nextSetBit(0); root >= 0; root = roots.nextSetBit(root + 1)) {
      for (pending.push(root); !pending.isEmpty(); ) {
        int node = pending.popInt();
        for (int side = 1; side <= 2 && isTest(node); side++) {
          int next = nodes[4 * node + side];
          if (!reached.get(next)) {
            reached.set(next);
            pending.push(next);
          }
        }
      }
    }
    // Downwards, so that nodes that are made in a row will lie side by side.
    for (int node = end - 1; node > Diagrams.TRUE; node--) {
      if (isTest(node) && !reached.get(node)) {
        free(node);
      }
    }
    rehash();
  }

  /** Moves the nodes of each level that is an index of the array to the level found there. */
  void relabel(int[] levels) {
    for (int node = 2; node < end; node++) {
      if (isTest(node) && level(node) < levels.length) {
        nodes[4 * node] = levels[level(node)];
      }
    }
    rehash();
  }

  private int bucket(int level, int low, int high) {
    return Hashes.of(level, low, high) & (buckets.length - 1);
  }

  private void write(int node, int level, int low, int high) {
    int bucket = bucket(level, low, high);
    nodes[4 * node] = level;
    nodes[4 * node + 1] = low;
    nodes[4 * node + 2] = high;
    nodes[4 * node + 3] = buckets[bucket];
    buckets[bucket] = node;
  }

  private void unlink(int node) {
    int bucket = bucket(level(node), low(node), high(node));
    int before = buckets[bucket];
    if (before == node) {
      buckets[bucket] = nodes[4 * node + 3];
      return;
    }
    while (nodes[4 * before + 3] != node) {
      before = nodes[4 * before + 3];
    }
    nodes[4 * before + 3] = nodes[4 * node + 3];
  }

  private void free(int node) {
    nodes[4 * node] = FREED;
    size--;
    if (reusesNumbers) {
      nodes[4 * node + 3] = firstFree;
      firstFree = node;
    }
  }

  private void grow() {
    nodes = Arrays.copyOf(nodes, 8 * end);
    buckets = new int[4 * end];
    rehash();
  }

  private void rehash() {
    Arrays.fill(buckets, NONE);
    for (int node = 2; node < end; node++) {
      if (!isFreed(node)) {
        write(node, level(node), low(node), high(node));
      }
    }
  }
}
