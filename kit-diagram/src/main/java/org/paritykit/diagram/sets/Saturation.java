package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.Relations.ANY_CODE;
import static org.paritykit.diagram.table.OperationCache.MISSING;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds all that a set can reach, by the saturation of Ciardo, Lüttgen and Siminiceanu. A node is
 * closed under the moves that start at its level before any node above uses it. Such nodes tend to
 * be those of the result, whereas the layers of a breadth-first search are far larger than it.
 *
 * <p>A move that only reads a level is handed down to the child of that value, as one of its own.
 * That is the conditional locality of Molnár and Majzik, and keeps saturation at work beneath a
 * component that all others consult.
 */
public final class Saturation {
  /** Finds moves as the vectors that they start from turn up. */
  public interface Learner {
    /** Returns whether it wants to hear of the edges at a level. */
    boolean watches(int level);

    /** Hears of an edge of a node whose vectors are part of the result. */
    void reached(int level, int value, int child);

    /**
     * Returns the moves that it has found since it was last asked. Each must read something that it
     * has heard of in that time, so that nodes closed earlier stay closed.
     */
    int newMoves();
  }

  private final Forest forest;
  private final Image image;
  private final Row[] rows;
  private final int operation;
  private final int[] movesByLevel;
  private final @Nullable Learner learner;

  public Saturation(Forest forest, int levels, int relation, @Nullable Learner learner) {
    this.forest = forest;
    this.image = new Image(forest, levels);
    this.rows = Row.forLevels(forest, levels);
    this.operation = forest.newOperation();
    this.movesByLevel = Relations.byTopLevel(forest, relation, levels);
    this.learner = learner;
    for (int moves : movesByLevel) {
      forest.keep(moves);
    }
  }

  /** Returns a set with all that it reaches. An instance serves for one call. */
  public int from(int set) {
    Consumer<IntList> holder = this::addNodesTo;
    forest.addHolder(holder);
    try {
      return set == EMPTY ? EMPTY : forest.keep(saturated(set, EMPTY));
    } finally {
      forest.removeHolder(holder);
    }
  }

  /** Returns a number of vectors that are known to be reached, during the call. */
  public double progress() {
    Int2DoubleOpenHashMap sizes = new Int2DoubleOpenHashMap();
    double most = 0;
    for (Row row : rows) {
      double sum = 0;
      for (int index = 0; index < row.count; index++) {
        sum += Counting.roughSize(forest, row.child(row.values[index]), sizes);
      }
      most = Math.max(most, sum);
    }
    return most;
  }

  private void addNodesTo(IntList roots) {
    roots.addElements(roots.size(), movesByLevel);
    for (Row row : rows) {
      row.addChildrenTo(roots);
    }
  }

  /** Closes a set under the moves of its levels, and those that were handed down. */
  private int saturated(int set, int handedDown) {
    if (set == ONE) {
      return set;
    }
    int known = forest.cache.get(operation, set, handedDown, 0);
    if (known != MISSING) {
      return known;
    }
    int scope = forest.scope();
    forest.keep(set);
    forest.keep(handedDown);
    int level = forest.level(set);
    Row row = rows[level];
    row.load(set);
    for (long since = 0; since < row.clock; ) {
      long now = row.clock;
      forest.spend(row.count);
      if (learner != null && learner.watches(level)) {
        learn(learner, level, since);
      }
      int pass = forest.scope();
      int own = forest.keep(movesByLevel[level]);
      wave(level, since, forest.keep(forest.unite(own, handedDown)));
      // What was learnt further down may also start here.
      since = movesByLevel[level] == own ? now : since;
      forest.leave(pass);
    }
    int closed = row.take();
    forest.leave(scope);
    forest.cache.put(operation, closed, handedDown, 0, closed);
    return forest.cache.put(operation, set, handedDown, 0, closed);
  }

  /** Closes the children that have grown since a time, and takes the moves that leave them. */
  private void wave(int level, long since, int relation) {
    forest.collectIfDue();
    Row row = rows[level];
    boolean startsHere = forest.level(relation) == level;
    boolean learns = learner != null && learner.watches(level);
    for (int index = 0, count = row.count; index < count; index++) {
      int value = row.values[index];
      if (row.hasGrown(value, since)) {
        int child = saturated(row.child(value), Relations.staying(forest, relation, level, value));
        row.replace(value, child, learns);
        if (startsHere) {
          image.addChanges(row, child, forest.childFor(relation, value + 1));
        }
      }
    }
    int unread = startsHere ? forest.childFor(relation, ANY_CODE) : EMPTY;
    if (Relations.changesValue(forest, unread)) {
      image.addChanges(row, row.unionOfChildren(), unread);
    }
  }

  private void learn(Learner source, int level, long since) {
    Row row = rows[level];
    int scope = forest.scope();
    for (int index = 0; index < row.count; index++) {
      int value = row.values[index];
      if (row.hasGrown(value, since)) {
        source.reached(level, value, row.child(value));
      }
    }
    int found = source.newMoves();
    if (found != EMPTY) {
      int[] parts = Relations.byTopLevel(forest, found, movesByLevel.length);
      for (int top = 0; top < parts.length; top++) {
        movesByLevel[top] = forest.unite(movesByLevel[top], parts[top]);
      }
    }
    forest.leave(scope);
  }
}
