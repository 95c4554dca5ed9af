package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

/** Finds the combinations of values that a set has at some of its levels. */
public final class Projection {
  private final Forest forest;
  private final int operation;

  public Projection(Forest forest) {
    this.forest = forest;
    this.operation = forest.newOperation();
  }

  /**
   * Returns the pattern of some rising levels, from an index on.
   *
   * @param required for each level the only value that counts, or {@link Relations#ANY}
   */
  public int pattern(int[] levels, int[] required, int from) {
    int node = ONE;
    for (int index = levels.length - 1; index >= from; index--) {
      node = forest.single(levels[index], required[index] + 1, node);
    }
    return forest.keep(node);
  }

  /** Returns a set that has only the levels of a pattern. */
  public int of(int set, int pattern) {
    return forest.keep(project(set, pattern));
  }

  private int project(int set, int pattern) {
    if (set == EMPTY || pattern == ONE) {
      return set == EMPTY ? EMPTY : ONE;
    }
    int known = forest.cache.get(operation, set, pattern, 0);
    if (known != MISSING) {
      return known;
    }
    int level = forest.level(set);
    int width = forest.width(set);
    forest.spend(width);
    int result = EMPTY;
    if (level < forest.level(pattern)) {
      for (int edge = 0; edge < width; edge++) {
        result = forest.unite(result, project(forest.child(set, edge), pattern));
      }
    } else {
      int required = forest.value(pattern, 0);
      int start = forest.store.start();
      for (int edge = 0; edge < width; edge++) {
        int value = forest.value(set, edge);
        if (required == ANY_CODE || required == value + 1) {
          forest.store.add(value, project(forest.child(set, edge), forest.child(pattern, 0)));
        }
      }
      result = forest.store.finish(level, start);
    }
    return forest.cache.put(operation, set, pattern, 0, result);
  }
}
