package org.paritykit.lts.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.lts.graph.Budget;

/**
 * Sets of tuples of numbers, as Patricia trees that share all equal parts. Equal sets have the same
 * number, and a set with one tuple more than another takes only a few nodes more. So the sets along
 * a chain of n hidden steps, each of which holds the one before, take n log n nodes and not n².
 *
 * <p>A leaf has a first number, and the set of what follows it in the tuples. No call nests deeper
 * than the bits of a tuple.
 */
public final class SharedSets {
  public static final int EMPTY = 0;

  /** The set whose one tuple has no number. */
  static final int UNIT = 1;

  private static final int FIELDS = 4;
  private static final int KEY = 0;

  /** The highest bit in which the keys beneath differ; 0 in a leaf. */
  private static final int BIT = 1;

  /** In a leaf, what follows its key. */
  private static final int LOW = 2;

  private static final int HIGH = 3;

  private final Budget budget;
  private int[] nodes = new int[64 * FIELDS];
  private int count = 2;
  private int[] cells = new int[128];

  /** Recent unions: two sets and their result. A later one takes the place of an earlier. */
  private int[] unions = new int[3 * 64];

  SharedSets(Budget budget) {
    this.budget = budget;
  }

  int nodeCount() {
    return count;
  }

  /** Returns the tuples of a set, each with one more number before it. */
  int after(int key, int set) {
    return node(key, 0, set, EMPTY);
  }

  int union(int one, int other) {
    if (one == other || other == EMPTY) {
      return one;
    }
    if (one == EMPTY) {
      return other;
    }
    if (bit(one) < bit(other)) {
      return union(other, one);
    }
    int bit = bit(one);
    int key = key(one);
    int differing = Integer.highestOneBit(key ^ key(other));
    if (differing > bit) {
      int prefix = key & -(differing << 1);
      return (key & differing) == 0
          ? node(prefix, differing, one, other)
          : node(prefix, differing, other, one);
    }
    int cell = unionCell(one, other);
    if (unions[cell] == one && unions[cell + 1] == other) {
      return unions[cell + 2];
    }
    int low = low(one);
    int high = high(one);
    if (bit == bit(other)) {
      low = union(low, low(other));
      high = union(high, high(other));
    } else if ((key(other) & bit) == 0) {
      low = union(low, other);
    } else {
      high = union(high, other);
    }
    int result = low == low(one) && high == high(one) ? one : node(key, bit, low, high);
    cell = unionCell(one, other);
    unions[cell] = one;
    unions[cell + 1] = other;
    unions[cell + 2] = result;
    return result;
  }

  /** Returns what follows a number in the tuples that start with it. */
  int rest(int set, int key) {
    int node = set;
    while (bit(node) != 0) {
      node = (key & bit(node)) == 0 ? low(node) : high(node);
    }
    return key(node) == key ? low(node) : EMPTY;
  }

  public boolean contains(int set, int... tuple) {
    int left = set;
    for (int key : tuple) {
      left = rest(left, key);
    }
    return left != EMPTY;
  }

  /** Returns the first so many tuples of some length that one set has and another lacks. */
  public List<int[]> difference(int set, int other, int length, int most) {
    List<int[]> found = new ArrayList<>();
    addDifference(set, other, new int[length], 0, most, found);
    return found;
  }

  private void addDifference(int set, int other, int[] tuple, int at, int most, List<int[]> found) {
    if (set == other || set == EMPTY || found.size() == most) {
      return;
    }
    if (at == tuple.length) {
      found.add(tuple.clone());
    } else if (bit(set) == 0) {
      tuple[at] = key(set);
      addDifference(low(set), rest(other, key(set)), tuple, at + 1, most, found);
    } else {
      // Going down the other tree too lets equal parts be skipped.
      int near = other;
      while (bit(near) > bit(set)) {
        near = (key(set) & bit(near)) == 0 ? low(near) : high(near);
      }
      boolean isLevel = bit(near) == bit(set);
      addDifference(low(set), isLevel ? low(near) : near, tuple, at, most, found);
      addDifference(high(set), isLevel ? high(near) : near, tuple, at, most, found);
    }
  }

  private int key(int node) {
    return nodes[FIELDS * node + KEY];
  }

  private int bit(int node) {
    return nodes[FIELDS * node + BIT];
  }

  private int low(int node) {
    return nodes[FIELDS * node + LOW];
  }

  private int high(int node) {
    return nodes[FIELDS * node + HIGH];
  }

  private int unionCell(int one, int other) {
    return 3 * (hash(one, other, 0) & (cells.length / 2 - 1));
  }

  private static int hash(int first, int second, int third) {
    long mixed = ((first * 0x9E3779B97F4A7C15L + second) * 0x9E3779B97F4A7C15L + third);
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 33);
  }

  private int node(int key, int bit, int low, int high) {
    int mask = cells.length - 1;
    int cell = hash(key, low, high) & mask;
    for (int known; (known = cells[cell]) != 0; cell = (cell + 1) & mask) {
      if (low(known) == low && high(known) == high && key(known) == key) {
        return known;
      }
    }
    budget.spend(1);
    nodes[FIELDS * count + KEY] = key;
    nodes[FIELDS * count + BIT] = bit;
    nodes[FIELDS * count + LOW] = low;
    nodes[FIELDS * count + HIGH] = high;
    cells[cell] = count++;
    if (FIELDS * count == nodes.length) {
      grow();
    }
    return count - 1;
  }

  private void grow() {
    if (nodes.length >= 1 << 30) {
      throw new OutOfMemoryError("the signatures of the states do not fit in an array");
    }
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    cells = new int[4 * count];
    unions = new int[3 * (cells.length / 2)];
    int mask = cells.length - 1;
    for (int node = UNIT + 1; node < count; node++) {
      int cell = hash(key(node), low(node), high(node)) & mask;
      while (cells[cell] != 0) {
        cell = (cell + 1) & mask;
      }
      cells[cell] = node;
    }
  }
}
