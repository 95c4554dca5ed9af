package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Goes between sets and the single vectors in them. */
public final class Vectors {
  private Vectors() {}

  /** Returns the set of one vector, whose values are for the levels from 0. */
  public static int setOf(Forest forest, int[] vector) {
    int node = ONE;
    for (int level = vector.length - 1; level >= 0; level--) {
      node = forest.single(level, vector[level], node);
    }
    return forest.keep(node);
  }

  /** Returns the set of some rising values at one level. */
  public static int setOfValues(Forest forest, int level, int[] values) {
    int start = forest.store.start();
    for (int value : values) {
      forest.store.add(value, ONE);
    }
    return forest.keep(forest.store.finish(level, start));
  }

  public static boolean contains(Forest forest, int set, int[] vector) {
    int node = set;
    for (int level = 0; level < vector.length && node != EMPTY; level++) {
      node = forest.childFor(node, vector[level]);
    }
    return node != EMPTY;
  }

  /**
   * Shows a visitor where the moves of a relation lead from one vector, some targets perhaps more
   * than once. It makes no nodes, and the vector is as before when it returns.
   */
  public static void forEachTarget(
      Forest forest, int relation, int[] vector, Consumer<int[]> visitor) {
    if (relation == ONE) {
      visitor.accept(vector);
    }
    if (relation == ONE || relation == EMPTY) {
      return;
    }
    int level = forest.level(relation);
    int value = vector[level];
    for (int needed : new int[] {Relations.ANY_CODE, value + 1}) {
      int writes = forest.childFor(relation, needed);
      for (int edge = 0; edge < forest.width(writes); edge++) {
        int code = forest.value(writes, edge);
        vector[level] = code == Relations.SAME_CODE ? value : code - 1;
        forEachTarget(forest, forest.child(writes, edge), vector, visitor);
      }
    }
    vector[level] = value;
  }

  /** Returns the least vector of a set that is not empty. */
  public static int[] first(Forest forest, int set, int levels) {
    int[] vector = new int[levels];
    forEach(forest, set, vector, 0, found -> false);
    return vector;
  }

  /**
   * Writes each vector of a set into an array, from an index on, and shows it to a visitor for as
   * long as that returns true. Returns whether it always did.
   */
  public static boolean forEach(
      Forest forest, int set, int[] vector, int from, Predicate<int[]> visitor) {
    if (set == ONE) {
      return visitor.test(vector);
    }
    for (int edge = 0; edge < forest.width(set); edge++) {
      vector[from] = forest.value(set, edge);
      if (!forEach(forest, forest.child(set, edge), vector, from + 1, visitor)) {
        return false;
      }
    }
    return true;
  }
}
