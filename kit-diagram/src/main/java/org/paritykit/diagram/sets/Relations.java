package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Builds relations, which are sets of moves from vector to vector. {@link Forest#union} unites
 * them.
 *
 * <p>A relation has two nodes at each level that it touches: the first has the values that a move
 * needs there, and its children those that it leaves there. A level that it skips keeps its value.
 * Values are stored one higher, to make room for {@link #ANY} and {@link #SAME}.
 */
public final class Relations {
  /** In place of the value that a move needs, if it does not read the level. */
  public static final int ANY = -1;

  /** In place of the value that a move leaves, if it does not write the level. */
  public static final int SAME = -1;

  static final int ANY_CODE = ANY + 1;
  static final int SAME_CODE = SAME + 1;

  private final Forest forest;
  private final int product;

  public Relations(Forest forest) {
    this.forest = forest;
    this.product = forest.newOperation();
  }

  /** Returns the relation of one move, given the rising levels that it touches. */
  public int move(int[] levels, int[] from, int[] to) {
    int node = ONE;
    for (int index = levels.length - 1; index >= 0; index--) {
      if (from[index] != ANY || to[index] != SAME) {
        int target = to[index] == from[index] ? SAME : to[index];
        node = forest.single(levels[index], target + 1, node);
        node = forest.single(levels[index], from[index] + 1, node);
      }
    }
    forest.spend(levels.length);
    return forest.keep(node);
  }

  /**
   * Returns the moves at one level from each of some rising values to each of its rising targets.
   */
  public int atLevel(int level, int[] values, IntFunction<int[]> targets) {
    NodeStore store = forest.store;
    int start = store.start();
    for (int value : values) {
      int inner = store.start();
      for (int target : targets.apply(value)) {
        store.add(target + 1, ONE);
      }
      forest.spend(0);
      store.add(value + 1, store.finish(level, inner));
    }
    return forest.keep(store.finish(level, start));
  }

  /** Returns the moves that take one of each of two relations at once. No level has two writers. */
  public int product(int first, int second) {
    return forest.keep(multiply(first, second));
  }

  private int multiply(int first, int second) {
    if (first == EMPTY || second == ONE) {
      return first;
    }
    if (second == EMPTY || first == ONE) {
      return second;
    }
    if (forest.level(first) > forest.level(second)) {
      return multiply(second, first);
    }
    int known = forest.cache.get(product, first, second, 0);
    if (known != MISSING) {
      return known;
    }
    int width = forest.width(first);
    forest.spend(width);
    if (forest.level(first) == forest.level(second)) {
      return forest.cache.put(product, first, second, 0, overlap(first, second));
    }
    int start = forest.store.start();
    for (int edge = 0; edge < width; edge++) {
      forest.store.add(forest.value(first, edge), multiply(forest.child(first, edge), second));
    }
    int result = forest.store.finish(forest.level(first), start);
    return forest.cache.put(product, first, second, 0, result);
  }

  /** Multiplies relations that start at the same level. */
  private int overlap(int first, int second) {
    int level = forest.level(first);
    int firstsAny = forest.childFor(first, ANY_CODE);
    int secondsAny = forest.childFor(second, ANY_CODE);
    int start = forest.store.start();
    for (int i = 0, j = 0; i < forest.width(first) || j < forest.width(second); ) {
      int a = i < forest.width(first) ? forest.value(first, i) : Integer.MAX_VALUE;
      int b = j < forest.width(second) ? forest.value(second, j) : Integer.MAX_VALUE;
      int needed = Math.min(a, b);
      int firsts = a == needed ? forest.child(first, i++) : EMPTY;
      int seconds = b == needed ? forest.child(second, j++) : EMPTY;
      int writes = bothWrites(level, needed, firsts, seconds);
      if (needed != ANY_CODE) {
        writes = forest.unite(writes, bothWrites(level, needed, firsts, secondsAny));
        writes = forest.unite(writes, bothWrites(level, needed, firstsAny, seconds));
      }
      forest.store.add(needed, writes);
    }
    return forest.store.finish(level, start);
  }

  /** Multiplies two nodes of written values. */
  private int bothWrites(int level, int needed, int first, int second) {
    int all = EMPTY;
    for (int i = 0; i < forest.width(first); i++) {
      for (int j = 0; j < forest.width(second); j++) {
        int written = Math.max(forest.value(first, i), forest.value(second, j));
        int rest = multiply(forest.child(first, i), forest.child(second, j));
        all =
            forest.unite(all, forest.single(level, written == needed ? SAME_CODE : written, rest));
      }
    }
    return all;
  }

  /** Returns the relation that lets the vectors of a set pass, unchanged. */
  public int filter(int set) {
    return forest.keep(filter(set, new Int2IntOpenHashMap()));
  }

  private int filter(int set, Int2IntOpenHashMap known) {
    if (set != ONE && !known.containsKey(set)) {
      int level = forest.level(set);
      forest.spend(forest.width(set));
      int start = forest.store.start();
      for (int edge = 0; edge < forest.width(set); edge++) {
        int rest = filter(forest.child(set, edge), known);
        forest.store.add(forest.value(set, edge) + 1, forest.single(level, SAME_CODE, rest));
      }
      known.put(set, forest.store.finish(level, start));
    }
    return set == ONE ? ONE : known.get(set);
  }

  /** Returns the values that the moves from a set write at a level that all of them end with. */
  public BitSet writtenFrom(int set, int relation, int level) {
    BitSet written = new BitSet();
    visit(set, relation, level, new LongOpenHashSet(), written);
    return written;
  }

  private void visit(int set, int relation, int last, LongOpenHashSet seen, BitSet written) {
    boolean isLast = forest.level(relation) == last;
    if (set == EMPTY
        || relation == EMPTY
        || !seen.add((isLast ? 0 : (long) set << 32) | relation)) {
      return;
    }
    if (isLast) {
      for (int value : writtenValues(relation)) {
        written.set(value);
      }
      return;
    }
    forest.spend(2 * forest.width(set));
    for (int edge = 0; edge < forest.width(set); edge++) {
      int child = forest.child(set, edge);
      if (forest.level(relation) > forest.level(set)) {
        visit(child, relation, last, seen, written);
        continue;
      }
      for (int needed : new int[] {ANY_CODE, forest.value(set, edge) + 1}) {
        int writes = forest.childFor(relation, needed);
        for (int index = 0; index < forest.width(writes); index++) {
          if (index == 0 || forest.child(writes, index) != forest.child(writes, index - 1)) {
            visit(child, forest.child(writes, index), last, seen, written);
          }
        }
      }
    }
  }

  /** Returns the values that a relation writes at its top level without reading it. */
  public int[] writtenValues(int relation) {
    int writes = forest.childFor(relation, ANY_CODE);
    int[] values = new int[forest.width(writes)];
    Arrays.setAll(values, edge -> forest.value(writes, edge) - 1);
    return values;
  }

  /** Unites many diagrams in pairs, which copies each edge far less often than one by one. */
  public int unionOf(int[] diagrams) {
    int[] parts = diagrams.length == 0 ? new int[] {EMPTY} : diagrams.clone();
    for (int step = 1; step < parts.length; step *= 2) {
      for (int index = 0; index + step < parts.length; index += 2 * step) {
        parts[index] = forest.unite(parts[index], parts[index + step]);
      }
    }
    return forest.keep(parts[0]);
  }

  /** Returns what happens below a level in the moves that leave one value there as it is. */
  static int staying(Forest forest, int relation, int level, int value) {
    if (forest.level(relation) > level) {
      return relation;
    }
    int staying =
        forest.unite(
            forest.childFor(forest.childFor(relation, ANY_CODE), SAME_CODE),
            forest.childFor(forest.childFor(relation, value + 1), SAME_CODE));
    return staying == ONE ? EMPTY : staying;
  }

  /** Returns whether a node of written values has any but {@link #SAME}. */
  static boolean changesValue(Forest forest, int writes) {
    return writes != EMPTY && forest.value(writes, forest.width(writes) - 1) != SAME_CODE;
  }

  /**
   * Returns for each level the moves that touch none above it. Moves that touch no level at all
   * lead nowhere, and are left out.
   */
  static int[] byTopLevel(Forest forest, int relation, int levels) {
    int[] parts = new int[levels];
    Arrays.fill(parts, EMPTY);
    int rest = relation;
    while (rest != EMPTY && rest != ONE) {
      int level = forest.level(rest);
      int lower = forest.childFor(forest.childFor(rest, ANY_CODE), SAME_CODE);
      parts[level] = lower == EMPTY ? rest : withoutLowerMoves(forest, rest);
      rest = lower;
    }
    return parts;
  }

  private static int withoutLowerMoves(Forest forest, int relation) {
    int level = forest.level(relation);
    int writes = forest.child(relation, 0);
    return withFirstChild(forest, relation, level, withFirstChild(forest, writes, level, EMPTY));
  }

  private static int withFirstChild(Forest forest, int node, int level, int first) {
    int start = forest.store.start();
    for (int edge = 0; edge < forest.width(node); edge++) {
      forest.store.add(forest.value(node, edge), edge == 0 ? first : forest.child(node, edge));
    }
    return forest.store.finish(level, start);
  }
}
