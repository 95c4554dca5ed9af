package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.sets.Relations.SAME_CODE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Counts the moves from a set, by the value that they write at the last level, their label. Moves
 * with the same source, label and target count once. Telling those apart takes unions of relations,
 * which stay small if each label is counted by itself.
 */
public final class MoveCounting {
  private final Forest forest;
  private final int last;
  private final Row[] rows;
  private final Relations relations;

  /** For each level, the number of ways from the top of the set to each node. */
  private final List<Int2ObjectMap<BigInteger>> prefixes = new ArrayList<>();

  private final Int2ObjectMap<BigInteger> sizes = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<BitSet> labels = new Int2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<BigInteger> counts = new Long2ObjectOpenHashMap<>();

  private MoveCounting(Forest forest, int set, int levels) {
    this.forest = forest;
    this.last = levels - 1;
    this.rows = Row.forLevels(forest, levels);
    this.relations = new Relations(forest);
    Int2ObjectMap<BigInteger> ways = new Int2ObjectOpenHashMap<>();
    ways.put(set, BigInteger.ONE);
    for (int level = 0; level < levels; level++) {
      prefixes.add(ways);
      ways = new Int2ObjectOpenHashMap<>();
      for (Int2ObjectMap.Entry<BigInteger> entry : prefixes.get(level).int2ObjectEntrySet()) {
        forest.spend(forest.width(entry.getIntKey()));
        for (int edge = 0; edge < forest.width(entry.getIntKey()); edge++) {
          int child = forest.child(entry.getIntKey(), edge);
          ways.put(child, entry.getValue().add(ways.getOrDefault(child, BigInteger.ZERO)));
        }
      }
    }
  }

  /** Returns the count for each of so many labels. Every move writes one without reading. */
  public static List<BigInteger> byLabel(
      Forest forest, int set, int relation, int levels, int labelCount) {
    MoveCounting counting = new MoveCounting(forest, set, levels);
    List<BigInteger> all = new ArrayList<>();
    for (int label = 0; label < labelCount; label++) {
      all.add(counting.total(counting.withLabel(relation, label, new Int2IntOpenHashMap())));
    }
    return all;
  }

  private BitSet labelsOf(int relation) {
    BitSet found = labels.get(relation);
    if (found == null) {
      found = new BitSet();
      if (forest.level(relation) == last) {
        for (int label : relations.writtenValues(relation)) {
          found.set(label);
        }
      } else {
        for (int edge = 0; edge < forest.width(relation); edge++) {
          found.or(labelsOf(forest.child(relation, edge)));
        }
      }
      labels.put(relation, found);
    }
    return found;
  }

  /** Returns the moves with a label, without the last level. */
  private int withLabel(int relation, int label, Int2IntOpenHashMap known) {
    if (!labelsOf(relation).get(label)) {
      return EMPTY;
    }
    if (forest.level(relation) == last) {
      return ONE;
    }
    if (!known.containsKey(relation)) {
      forest.spend(forest.width(relation));
      int start = forest.store.start();
      for (int edge = 0; edge < forest.width(relation); edge++) {
        forest.store.add(
            forest.value(relation, edge), withLabel(forest.child(relation, edge), label, known));
      }
      known.put(relation, forest.store.finish(forest.level(relation), start));
    }
    return known.get(relation);
  }

  private BigInteger total(int relation) {
    int moves = relation;
    while (forest.width(moves) == 1
        && forest.width(forest.childFor(moves, ANY_CODE)) == 1
        && forest.value(forest.child(moves, 0), 0) == SAME_CODE) {
      moves = forest.child(forest.child(moves, 0), 0);
    }
    BigInteger total = BigInteger.ZERO;
    for (Int2ObjectMap.Entry<BigInteger> entry :
        prefixes.get(Math.min(forest.level(moves), last)).int2ObjectEntrySet()) {
      total = total.add(entry.getValue().multiply(count(entry.getIntKey(), moves)));
    }
    counts.clear();
    counts.trim();
    return total;
  }

  private BigInteger count(int set, int relation) {
    if (relation == ONE || relation == EMPTY) {
      return relation == ONE ? Counting.size(forest, set, sizes) : BigInteger.ZERO;
    }
    BigInteger count = counts.get((long) set << 32 | relation);
    if (count != null) {
      return count;
    }
    count = BigInteger.ZERO;
    Row row = rows[forest.level(set)];
    for (int edge = 0; edge < forest.width(set); edge++) {
      addMoves(row, forest.level(set), forest.value(set, edge), relation);
      forest.spend(4 * row.count);
      for (int index = 0; index < row.count; index++) {
        count = count.add(count(forest.child(set, edge), row.child(row.values[index])));
      }
      row.clear();
    }
    counts.put((long) set << 32 | relation, count);
    return count;
  }

  /** Fills a row with the values that one value may become, each with the rest of its moves. */
  private void addMoves(Row row, int level, int value, int relation) {
    if (forest.level(relation) > level) {
      row.add(value, relation);
      return;
    }
    for (int needed : new int[] {ANY_CODE, value + 1}) {
      int writes = forest.childFor(relation, needed);
      for (int edge = 0; edge < forest.width(writes); edge++) {
        int code = forest.value(writes, edge);
        row.add(code == SAME_CODE ? value : code - 1, forest.child(writes, edge));
      }
    }
  }
}
