package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.NodeStore.HEADER;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.sets.Relations.SAME_CODE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

/** Finds the vectors, among some candidates, from which a move of a relation leads into a set. */
public final class Preimage {
  private final Forest forest;

  /** A call builds one node, and its calls those of later levels, so a row for each will do. */
  private final Row[] rows;

  private final int operation;

  public Preimage(Forest forest, int levels) {
    this.forest = forest;
    this.rows = Row.forLevels(forest, levels);
    this.operation = forest.newOperation();
  }

  public int of(int candidates, int targets, int relation) {
    return candidates == EMPTY || relation == EMPTY
        ? EMPTY
        : forest.keep(preimage(candidates, targets, relation));
  }

  int preimage(int candidates, int targets, int relation) {
    if (targets == EMPTY) {
      return EMPTY;
    }
    if (relation == ONE) {
      return forest.intersect(candidates, targets);
    }
    int known = forest.cache.get(operation, candidates, targets, relation);
    if (known != MISSING) {
      return known;
    }
    int[] cells = forest.store.cells;
    int level = cells[candidates + 1];
    Row row = rows[level];
    row.clear();
    forest.spend(cells[candidates]);
    boolean skips = cells[relation + 1] > level;
    int unread = skips ? EMPTY : forest.childFor(relation, ANY_CODE);
    int child = EMPTY;
    int target = EMPTY;
    int found = EMPTY;
    for (int at = candidates + HEADER, end = at + 2 * cells[candidates]; at < end; at += 2) {
      int value = cells[at];
      if (!skips) {
        moveBack(row, value, cells[at + 1], targets, unread);
        moveBack(row, value, cells[at + 1], targets, forest.childFor(relation, value + 1));
        continue;
      }
      int next = forest.childFor(targets, value);
      if (cells[at + 1] != child || next != target) {
        child = cells[at + 1];
        target = next;
        found = preimage(child, target, relation);
      }
      row.add(value, found);
    }
    return forest.cache.put(operation, candidates, targets, relation, row.take());
  }

  /** Adds the candidates with one value that reach the targets by one of some written values. */
  private void moveBack(Row row, int value, int candidates, int targets, int writes) {
    int[] cells = forest.store.cells;
    int target = EMPTY;
    int rest = EMPTY;
    for (int at = writes + HEADER, end = at + 2 * cells[writes]; at < end; at += 2) {
      int next = forest.childFor(targets, cells[at] == SAME_CODE ? value : cells[at] - 1);
      if (next != target || cells[at + 1] != rest) {
        if (row.child(value) == candidates) {
          return;
        }
        target = next;
        rest = cells[at + 1];
        forest.spend(0);
        row.add(value, preimage(candidates, target, rest));
      }
    }
  }
}
