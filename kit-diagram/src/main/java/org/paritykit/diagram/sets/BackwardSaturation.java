package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.NodeStore.HEADER;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.sets.Relations.SAME_CODE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Consumer;

/**
 * Finds all that can reach a set without leaving some candidates. This is {@link Saturation}
 * backwards, with the constraint of Zhao and Ciardo.
 */
public final class BackwardSaturation {
  private final Forest forest;
  private final Preimage preimage;
  private final Row[] rows;
  private final int operation;

  public BackwardSaturation(Forest forest, int levels, Preimage preimage) {
    this.forest = forest;
    this.preimage = preimage;
    this.rows = Row.forLevels(forest, levels);
    this.operation = forest.newOperation();
  }

  /** Returns a set with all candidates that reach it by the moves of a relation. */
  public int to(int set, int candidates, int relation) {
    Consumer<IntList> holder = this::addNodesTo;
    forest.addHolder(holder);
    try {
      return forest.keep(saturated(forest.union(candidates, set), set, relation));
    } finally {
      forest.removeHolder(holder);
      for (Row row : rows) {
        row.clear();
      }
    }
  }

  private void addNodesTo(IntList roots) {
    for (Row row : rows) {
      row.addChildrenTo(roots);
    }
  }

  private int saturated(int candidates, int set, int relation) {
    if (set == EMPTY || set == candidates || relation == EMPTY || relation == ONE) {
      return set;
    }
    int known = forest.cache.get(operation, candidates, set, relation);
    if (known != MISSING) {
      return known;
    }
    int scope = forest.scope();
    forest.keep(set);
    forest.keep(relation);
    Row row = rows[forest.level(set)];
    row.load(set);
    for (long since = 0; since < row.clock; ) {
      long now = row.clock;
      forest.collectIfDue();
      wave(row, since, candidates, relation);
      since = now;
    }
    int closed = row.take();
    forest.leave(scope);
    forest.cache.put(operation, candidates, closed, relation, closed);
    return forest.cache.put(operation, candidates, set, relation, closed);
  }

  /** Values are numbered as they are reached, so going down them follows most moves backwards. */
  private void wave(Row row, long since, int candidates, int relation) {
    int level = forest.level(candidates);
    boolean startsHere = forest.level(relation) == level;
    int unread = startsHere ? forest.childFor(relation, ANY_CODE) : EMPTY;
    forest.spend(forest.width(candidates));
    for (int edge = forest.width(candidates) - 1; edge >= 0; edge--) {
      int value = forest.value(candidates, edge);
      int child = forest.child(candidates, edge);
      if (startsHere) {
        moveBack(row, value, child, since, unread);
        moveBack(row, value, child, since, forest.childFor(relation, value + 1));
      }
      if (row.hasGrown(value, since)) {
        int staying = Relations.staying(forest, relation, level, value);
        row.add(value, saturated(child, row.child(value), staying));
      }
    }
  }

  /** Adds the candidates with one value that reach another's child, if that has grown. */
  private void moveBack(Row row, int value, int candidates, long since, int writes) {
    int[] cells = forest.store.cells;
    int end = writes + HEADER + 2 * cells[writes];
    int target = EMPTY;
    int rest = EMPTY;
    for (int at = writes + HEADER; at < end && row.child(value) != candidates; at += 2) {
      int written = cells[at] - 1;
      if (cells[at] != SAME_CODE
          && row.hasGrown(written, since)
          && (row.child(written) != target || cells[at + 1] != rest)) {
        target = row.child(written);
        rest = cells[at + 1];
        forest.spend(0);
        row.add(value, preimage.preimage(candidates, target, rest));
      }
    }
  }
}
