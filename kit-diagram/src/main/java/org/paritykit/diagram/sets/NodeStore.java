package org.paritykit.diagram.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The nodes of a forest, each stored once, in one array. A node's number is its place there, and
 * its cells are the number of its edges, its level, and a value and a child for each edge, by
 * rising value. Nodes never move: new ones fill the gaps that a collection leaves.
 */
final class NodeStore {
  /** The cells before a node's edges. */
  static final int HEADER = 2;

  private static final int MOST_CELLS = Integer.MAX_VALUE - 16;

  /** A longer node would pass over many gaps, so it goes elsewhere. */
  private static final int LONGEST_IN_GAP = 32;

  /** Short nodes stay together: between long ones they would leave no gap for a longer one. */
  private static final int CELLS_FOR_SHORT_NODES = 256;

  /** Replaced as it grows, so read it again after making a node. */
  int[] cells = new int[1 << 10];

  /** The edges of the nodes that are being built, the innermost last. */
  private int[] pending = new int[256];

  private int pendingCount;

  /** By open addressing; an entry is a node's hash and its number, or 0. */
  private long[] unique = new long[1 << 8];

  /** Counts the nodes that are made; the forest sets it back. */
  int made;

  private int nodeCount;
  private long usedCells;
  private int end = Forest.ONE + HEADER;

  /** The start and the end of each gap, the next to be filled last. */
  private final IntArrayList gaps = new IntArrayList();

  private int gapStart;
  private int gapEnd;

  /** The gap that long nodes fill. */
  private int wideStart;

  private int wideEnd;

  NodeStore() {
    cells[Forest.EMPTY + 1] = Integer.MAX_VALUE;
    cells[Forest.ONE + 1] = Integer.MAX_VALUE;
  }

  int nodeCount() {
    return nodeCount;
  }

  long usedCells() {
    return usedCells;
  }

  /** Counts the edges of the nodes at each of so many levels. */
  long[] edgesByLevel(int levels) {
    long[] edges = new long[levels];
    for (long entry : unique) {
      if (entry != 0 && cells[(int) entry + 1] < levels) {
        edges[cells[(int) entry + 1]] += cells[(int) entry];
      }
    }
    return edges;
  }

  /** Starts a node, and returns what {@link #finish} needs. Others may be built in between. */
  int start() {
    return pendingCount;
  }

  /** Adds an edge to the node that was started last, unless its child is empty. */
  void add(int value, int child) {
    if (child != Forest.EMPTY) {
      if (pendingCount == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingCount);
      }
      pending[pendingCount++] = value;
      pending[pendingCount++] = child;
    }
  }

  /** Returns the node with the edges added since its start. */
  int finish(int level, int start) {
    int[] edges = pending;
    int length = pendingCount - start;
    pendingCount = start;
    if (length == 0) {
      return Forest.EMPTY;
    }
    long mixed = level;
    for (int at = start; at < start + length; at += 2) {
      mixed = (mixed + ((long) edges[at] << 32) + edges[at + 1]) * 0x9e3779b97f4a7c15L;
      mixed ^= mixed >>> 29;
    }
    int hash = (int) (mixed ^ (mixed >>> 32));
    long[] table = unique;
    int mask = table.length - 1;
    int place = hash & mask;
    for (long entry = table[place]; entry != 0; entry = table[place]) {
      if ((int) (entry >>> 32) == hash && matches((int) entry, level, start, length)) {
        return (int) entry;
      }
      place = (place + 1) & mask;
    }
    int node = allocate(HEADER + length);
    cells[node] = length / 2;
    cells[node + 1] = level;
    System.arraycopy(edges, start, cells, node + HEADER, length);
    table[place] = (long) hash << 32 | node;
    made++;
    if (++nodeCount > table.length / 2) {
      rehash(2 * table.length);
    }
    return node;
  }

  private boolean matches(int node, int level, int start, int length) {
    int[] all = cells;
    if (2 * all[node] != length || all[node + 1] != level) {
      return false;
    }
    int[] edges = pending;
    for (int index = 0; index < length; index++) {
      if (all[node + HEADER + index] != edges[start + index]) {
        return false;
      }
    }
    return true;
  }

  private int allocate(int length) {
    usedCells += length;
    if (length > LONGEST_IN_GAP) {
      return allocateLong(length);
    }
    while (gapEnd - gapStart < length && !gaps.isEmpty()) {
      gapStart = gaps.popInt();
      gapEnd = gaps.popInt();
    }
    if (gapEnd - gapStart < length) {
      gapStart = append(CELLS_FOR_SHORT_NODES);
      gapEnd = end;
    }
    gapStart += length;
    return gapStart - length;
  }

  /** Before the array grows, it looks for a gap that is wide enough to pay for the search. */
  private int allocateLong(int length) {
    boolean isFull = (long) end + length > cells.length;
    for (int at = 0; isFull && wideEnd - wideStart < length && at < gaps.size(); at += 2) {
      if (gaps.getInt(at) - gaps.getInt(at + 1) >= Math.max(length, at)) {
        wideEnd = gaps.set(at, wideEnd);
        wideStart = gaps.set(at + 1, wideStart);
      }
    }
    if (wideEnd - wideStart < length) {
      return append(length);
    }
    wideStart += length;
    return wideStart - length;
  }

  private int append(int length) {
    if ((long) end + length > cells.length) {
      if ((long) end + length > MOST_CELLS) {
        throw new OutOfMemoryError("the diagrams fill the largest array that Java has");
      }
      cells = Arrays.copyOf(cells, (int) Math.min(MOST_CELLS, 2L * end + length));
    }
    end += length;
    return end - length;
  }

  private void rehash(int capacity) {
    long[] table = new long[capacity];
    for (long entry : unique) {
      if (entry != 0) {
        int place = (int) (entry >>> 32) & (capacity - 1);
        while (table[place] != 0) {
          place = (place + 1) & (capacity - 1);
        }
        table[place] = entry;
      }
    }
    unique = table;
  }

  /** Returns the marks of the nodes that some roots reach, for {@link #isMarked}. */
  BitSet mark(IntArrayList roots) {
    BitSet marks = new BitSet(end / 2);
    marks.set(Forest.EMPTY / 2);
    marks.set(Forest.ONE / 2);
    while (!roots.isEmpty()) {
      int node = roots.popInt();
      if (!isMarked(marks, node)) {
        marks.set(node / 2);
        for (int at = node + HEADER, last = at + 2 * cells[node]; at < last; at += 2) {
          roots.push(cells[at + 1]);
        }
      }
    }
    return marks;
  }

  static boolean isMarked(BitSet marks, int node) {
    return marks.get(node >> 1);
  }

  /** Frees all nodes without a mark. */
  void sweep(BitSet marks) {
    nodeCount = 0;
    for (int place = 0; place < unique.length; place++) {
      if (unique[place] != 0 && isMarked(marks, (int) unique[place])) {
        nodeCount++;
      } else {
        unique[place] = 0;
      }
    }
    rehash(unique.length);
    gaps.clear();
    gapStart = 0;
    gapEnd = 0;
    wideStart = 0;
    wideEnd = 0;
    usedCells = 0;
    int next = -1;
    for (int half = marks.length() - 1; half >= 0; half = marks.previousSetBit(half - 1)) {
      int node = 2 * half;
      int after = node + HEADER + 2 * cells[node];
      usedCells += after - node;
      if (next < 0) {
        end = after;
      } else if (after < next) {
        gaps.push(next);
        gaps.push(after);
      }
      next = node;
    }
  }
}
