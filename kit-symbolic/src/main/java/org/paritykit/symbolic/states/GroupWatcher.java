package org.paritykit.symbolic.states;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.model.vector.VectorSystem.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Projection;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.symbolic.turns.Effort;

/** Finds the values of one group's slots in reached states, and asks it about the new ones. */
final class GroupWatcher {
  /** Several slots have far more combinations than values, so those are bounded too. */
  private static final long QUESTIONS_PER_VALUE = 32;

  /** The level of its highest slot. */
  final int top;

  /** Whether it may have left a question for a later round. */
  boolean hasPostponed;

  private final int group;
  private final KnownMoves known;
  private final Forest forest;
  private final Projection projection;

  /** The indices of its slots, by level. */
  private final int[] byLevel;

  private final int[] required;
  private final int[] levels;

  /** The pattern of all its slots but the highest, and then what was seen below each top value. */
  private final IntArrayList diagrams;

  /** Takes a group that reads something. */
  GroupWatcher(
      int group, KnownMoves known, int[] levelOfSlot, Forest forest, Projection projection) {
    this.group = group;
    this.known = known;
    this.forest = forest;
    this.projection = projection;
    Group watched = known.groups.get(group);
    int[] reads = watched.reads();
    byLevel = new int[reads.length];
    Arrays.setAll(byLevel, index -> index);
    IntArrays.quickSort(byLevel, (a, b) -> levelOfSlot[reads[a]] - levelOfSlot[reads[b]]);
    levels = new int[reads.length];
    required = new int[reads.length];
    for (int index = 0; index < reads.length; index++) {
      levels[index] = levelOfSlot[reads[byLevel[index]]];
      required[index] = watched.required()[byLevel[index]];
    }
    top = levels[0];
    diagrams = forest.newRoots();
    diagrams.add(projection.pattern(levels, required, 1));
  }

  /** Hears of an edge at its top level, and asks about its values that are below a bound. */
  void reached(int value, int child, int bound, Effort effort) {
    if (required[0] != NONE && required[0] != value) {
      return;
    }
    diagrams.size(Math.max(diagrams.size(), value + 2));
    int below = projection.of(child, diagrams.getInt(0));
    int fresh = forest.minus(below, diagrams.getInt(value + 1));
    if (fresh != EMPTY) {
      int[] vector = new int[levels.length];
      vector[0] = value;
      Vectors.forEach(forest, fresh, vector, 1, found -> ask(found, bound, effort));
      diagrams.set(value + 1, forest.union(diagrams.getInt(value + 1), fresh));
    }
  }

  /** Starts a round by asking all that some states raise, so that nothing is postponed for ever. */
  void catchUp(int states, Effort effort) {
    if (hasPostponed) {
      int all = projection.of(states, projection.pattern(levels, required, 0));
      int[] vector = new int[levels.length];
      Vectors.forEach(forest, all, vector, 0, found -> ask(found, Integer.MAX_VALUE, effort));
      diagrams.size(1);
      hasPostponed = false;
    }
  }

  /** Returns whether the group may be asked more. */
  private boolean ask(int[] vector, int bound, Effort effort) {
    int[] values = new int[vector.length];
    boolean isWithin = true;
    for (int index = 0; index < values.length; index++) {
      values[byLevel[index]] = vector[index];
      isWithin &= vector[index] < bound || required[index] != NONE;
    }
    boolean hasRoom = known.questions(group).size() < QUESTIONS_PER_VALUE * bound;
    if (isWithin && hasRoom) {
      known.ask(group, values, effort);
    } else {
      hasPostponed = true;
    }
    return hasRoom;
  }

  int group() {
    return group;
  }
}
