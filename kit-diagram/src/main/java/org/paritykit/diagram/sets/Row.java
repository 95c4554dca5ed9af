package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** A node that is being built in any order of its values. Its children only grow. */
final class Row {
  private final Forest forest;
  private final int level;
  private int[] children = new int[8];

  /** When each child last grew, by {@link #clock}. */
  private long[] times = new long[8];

  /** The values that have a child, as they came. */
  int[] values = new int[8];

  int count;

  /** Counts the times that a child has grown. */
  long clock;

  Row(Forest forest, int level) {
    this.forest = forest;
    this.level = level;
  }

  static Row[] forLevels(Forest forest, int levels) {
    Row[] rows = new Row[levels];
    for (int level = 0; level < levels; level++) {
      rows[level] = new Row(forest, level);
    }
    return rows;
  }

  int child(int value) {
    return value < children.length ? children[value] : EMPTY;
  }

  /** Returns whether a value has a child that has grown after a time. */
  boolean hasGrown(int value, long time) {
    return value < children.length && children[value] != EMPTY && times[value] > time;
  }

  void add(int value, int child) {
    if (child == EMPTY) {
      return;
    }
    if (value >= children.length) {
      children = Arrays.copyOf(children, 2 * value);
      times = Arrays.copyOf(times, 2 * value);
    }
    int before = children[value];
    if (before == EMPTY) {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = value;
    }
    int after = forest.unite(before, child);
    if (after != before) {
      children[value] = after;
      times[value] = ++clock;
    }
  }

  /** Starts with the edges of a node. */
  void load(int node) {
    clear();
    for (int edge = 0; edge < forest.width(node); edge++) {
      add(forest.value(node, edge), forest.child(node, edge));
    }
  }

  /** Puts a superset in the place of a child, which may count as growth. */
  void replace(int value, int child, boolean counts) {
    if (counts && child != children[value]) {
      times[value] = ++clock;
    }
    children[value] = child;
  }

  int unionOfChildren() {
    int all = EMPTY;
    for (int index = 0; index < count; index++) {
      all = forest.unite(all, children[values[index]]);
    }
    return all;
  }

  /** Returns the node, and starts afresh. */
  int take() {
    if (count == 0) {
      return EMPTY;
    }
    NodeStore store = forest.store;
    int start = store.start();
    if (8 * count >= children.length) {
      for (int value = 0; value < children.length; value++) {
        store.add(value, children[value]);
      }
    } else {
      IntArrays.quickSort(values, 0, count);
      for (int index = 0; index < count; index++) {
        store.add(values[index], children[values[index]]);
      }
    }
    clear();
    return store.finish(level, start);
  }

  void clear() {
    for (int index = 0; index < count; index++) {
      children[values[index]] = EMPTY;
    }
    count = 0;
  }

  void addChildrenTo(IntList roots) {
    for (int index = 0; index < count; index++) {
      roots.add(children[values[index]]);
    }
  }
}
