package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.NodeStore.HEADER;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.sets.Relations.SAME_CODE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

/** Finds where the moves of a relation lead from a set. */
public final class Image {
  private final Forest forest;

  /** A call builds one node, and its calls those of later levels, so a row for each will do. */
  private final Row[] rows;

  private final int operation;

  public Image(Forest forest, int levels) {
    this.forest = forest;
    this.rows = Row.forLevels(forest, levels);
    this.operation = forest.newOperation();
  }

  /** Returns the vectors that one move leads to. */
  public int of(int set, int relation) {
    return set == EMPTY || relation == EMPTY ? EMPTY : forest.keep(image(set, relation));
  }

  int image(int set, int relation) {
    if (relation == ONE) {
      return set;
    }
    int known = forest.cache.get(operation, set, relation, 0);
    if (known != MISSING) {
      return known;
    }
    int[] cells = forest.store.cells;
    int level = cells[set + 1];
    forest.spend(cells[set]);
    int result = cells[relation + 1] > level ? below(set, relation) : atTop(set, relation);
    return forest.cache.put(operation, set, relation, 0, result);
  }

  private int below(int set, int relation) {
    NodeStore store = forest.store;
    int[] cells = store.cells;
    int start = store.start();
    int child = EMPTY;
    int moved = EMPTY;
    for (int at = set + HEADER, end = at + 2 * cells[set]; at < end; at += 2) {
      if (cells[at + 1] != child) {
        child = cells[at + 1];
        moved = image(child, relation);
      }
      store.add(cells[at], moved);
    }
    return store.finish(cells[set + 1], start);
  }

  private int atTop(int set, int relation) {
    int[] cells = forest.store.cells;
    Row row = rows[cells[set + 1]];
    row.clear();
    int unread = forest.childFor(relation, ANY_CODE);
    int passing = forest.childFor(unread, SAME_CODE);
    boolean overwrites = Relations.changesValue(forest, unread);
    int all = EMPTY;
    for (int at = set + HEADER, end = at + 2 * cells[set]; at < end; at += 2) {
      int value = cells[at];
      int child = cells[at + 1];
      if (passing != EMPTY) {
        row.add(value, image(child, passing));
      }
      int writes = forest.childFor(relation, value + 1);
      int staying = forest.childFor(writes, SAME_CODE);
      if (staying != EMPTY) {
        row.add(value, image(child, staying));
      }
      addChanges(row, child, writes);
      all = overwrites ? forest.unite(all, child) : EMPTY;
    }
    if (overwrites) {
      addChanges(row, all, unread);
    }
    return row.take();
  }

  /** Adds to a row what becomes of a child by the moves that write a value at the row's level. */
  void addChanges(Row row, int child, int writes) {
    int[] cells = forest.store.cells;
    forest.spend(cells[writes]);
    int rest = EMPTY;
    int moved = EMPTY;
    for (int at = writes + HEADER, end = at + 2 * cells[writes]; at < end; at += 2) {
      if (cells[at] != SAME_CODE) {
        if (cells[at + 1] != rest) {
          rest = cells[at + 1];
          moved = image(child, rest);
        }
        row.add(cells[at] - 1, moved);
      }
    }
  }
}
