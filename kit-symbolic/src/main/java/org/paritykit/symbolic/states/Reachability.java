package org.paritykit.symbolic.states;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.diagram.sets.Counting;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Image;
import org.paritykit.diagram.sets.Preimage;
import org.paritykit.diagram.sets.Projection;
import org.paritykit.diagram.sets.Relations;
import org.paritykit.diagram.sets.Saturation;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.SlotValues;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.symbolic.turns.Effort;

/** The search of one system, in one order of its slots. A round that is cut short can be redone. */
final class Reachability implements Saturation.Learner {
  private final KnownMoves known;
  private final int[] levels;
  private final Forest forest;
  private final MoveDiagrams moves;
  private final Projection projection;
  private final List<List<GroupWatcher>> watchersByLevel = new ArrayList<>();

  /** Holds the states of the last round that ended. */
  private final IntArrayList reached;

  private Effort effort;
  private int bound;
  private int groupsWatched;

  Reachability(KnownMoves known, int[] levels, Effort first) {
    this.known = known;
    this.levels = levels;
    this.effort = first;
    forest = new Forest(busy -> effort.spendIn(busy));
    moves = new MoveDiagrams(known, forest, levels);
    for (int level = 0; level <= levels.length; level++) {
      watchersByLevel.add(new ArrayList<>());
    }
    projection = new Projection(forest);
    reached = forest.newRoots();
    reached.add(Vectors.setOf(forest, StateSet.byLevel(known.system.initial(), levels, 0)));
  }

  /** Finds all that can be reached by the moves from the first so many values of each slot. */
  StateSet round(int valuesPerSlot, Effort counted) {
    effort = counted;
    bound = valuesPerSlot;
    effort.searches(known.system, levels);
    int scope = forest.scope();
    try {
      for (List<GroupWatcher> watchers : watchersByLevel) {
        for (GroupWatcher watcher : watchers) {
          watcher.catchUp(reached.getInt(0), effort);
        }
      }
      int states = reached.getInt(0);
      // A group that turns up on the way has yet to hear of what was reached before it.
      do {
        watchNewGroups();
        Saturation saturation = new Saturation(forest, levels.length + 1, moves.plain(), this);
        effort.countStatesBy(saturation::progress);
        states = saturation.from(states);
        effort.countStatesBy(() -> 0);
        effort.found(Counting.roughSize(forest, states));
        forest.release(scope, states);
      } while (groupsWatched < known.groups.size());
      reached.set(0, states);
      return result(states);
    } finally {
      effort.countStatesBy(() -> 0);
      // This search outlives the job, and would keep its game and its graph from being freed.
      effort = new Effort(Settings.defaults());
      forest.release(scope);
    }
  }

  private void watchNewGroups() {
    for (; groupsWatched < known.groups.size(); groupsWatched++) {
      if (known.groups.get(groupsWatched).reads().length > 0) {
        GroupWatcher watcher = new GroupWatcher(groupsWatched, known, levels, forest, projection);
        watchersByLevel.get(watcher.top).add(watcher);
      }
    }
  }

  private StateSet result(int states) {
    Image image = new Image(forest, levels.length + 1);
    int faults = moves.faults();
    int faulty =
        new Preimage(forest, levels.length + 1).of(states, image.of(states, faults), faults);
    int postponed = EMPTY;
    for (List<GroupWatcher> watchers : watchersByLevel) {
      for (GroupWatcher watcher : watchers) {
        if (watcher.hasPostponed) {
          postponed = forest.union(postponed, notAskedAbout(watcher.group(), states, image));
        }
      }
    }
    return StateSet.of(known.system, levels, forest, states, postponed, faulty, moves.labelled());
  }

  private int notAskedAbout(int number, int states, Image image) {
    Group group = known.groups.get(number);
    IntArrayList asked = new IntArrayList();
    for (SlotValues question : known.questions(number)) {
      asked.add(moves.filter(group.reads(), question.values));
    }
    int concerned = image.of(states, moves.filter(group.reads(), group.required()));
    int answered = image.of(concerned, new Relations(forest).unionOf(asked.toIntArray()));
    return forest.minus(concerned, answered);
  }

  @Override
  public boolean watches(int level) {
    return !watchersByLevel.get(level).isEmpty();
  }

  @Override
  public void reached(int level, int value, int child) {
    List<GroupWatcher> watchers = watchersByLevel.get(level);
    for (int index = 0; index < watchers.size(); index++) {
      watchers.get(index).reached(value, child, bound, effort);
    }
  }

  @Override
  public int newMoves() {
    return moves.newMoves();
  }
}
