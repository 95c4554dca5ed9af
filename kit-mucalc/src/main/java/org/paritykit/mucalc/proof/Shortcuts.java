package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.MoreLabelsNeeded;

/**
 * Shortens a play that depth-first search has found, within a bounded amount of work. It replays
 * the run without some of its steps, and searches around it. That only suggests transitions: a play
 * counts once a {@link PlaySearch} among them has found it.
 */
final class Shortcuts {
  /** To compare two states takes as long as to look at so many transitions. */
  private static final int WORK_OF_COMPARING = 4;

  private static final int NONE = -1;

  /**
   * A step as it is known again in another state.
   *
   * @param place its index among the transitions of its state
   * @param change which variables it changes
   * @param outcome the values that it gives them
   */
  private record Step(int place, int label, int change, int outcome) {}

  private final Strategy strategy;
  private final Model model;
  private final Settings settings;
  private long workLeft;
  private Play best;
  private List<Step> steps;

  private Shortcuts(Strategy strategy, Play play, Settings settings) {
    this.strategy = strategy;
    this.settings = settings;
    model = strategy.product.model;
    workLeft = 2 * strategy.workWorthSpending(settings);
    best = play;
    steps = stepsOf(play);
  }

  /** Returns a play with an end or a loop that is no longer than a given one. */
  static Play in(Play play, Strategy strategy, Settings settings) {
    Shortcuts shortcuts = new Shortcuts(strategy, play, settings);
    try {
      shortcuts.find();
    } catch (InputException | LimitException | MoreLabelsNeeded partThatTheVerdictDidNotNeed) {
      return shortcuts.best;
    }
    return shortcuts.best;
  }

  private void find() {
    for (int length = Integer.MAX_VALUE; steps.size() < length && workLeft > 0; ) {
      length = steps.size();
      leaveOutChanges(workLeft / 2);
      leaveOutStretches(workLeft / 2);
      searchAround(workLeft / 2);
    }
  }

  /** Most of a random run is often the moves of components that have no part in the bug. */
  private void leaveOutChanges(long workKept) {
    Int2IntLinkedOpenHashMap counts = new Int2IntLinkedOpenHashMap();
    for (Step step : steps) {
      counts.addTo(step.change, 1);
    }
    int[] changes = counts.keySet().toIntArray();
    IntArrays.mergeSort(changes, (one, other) -> counts.get(other) - counts.get(one));
    leaveOutChanges(IntArrayList.wrap(changes), workKept);
  }

  private void leaveOutChanges(IntArrayList changes, long workKept) {
    int half = changes.size() / 2;
    for (var part : List.of(changes.subList(0, half), changes.subList(half, changes.size()))) {
      IntSet left = new IntOpenHashSet(part);
      if (workLeft > workKept
          && !part.isEmpty()
          && !tryWithout(index -> left.contains(steps.get(index).change))
          && part.size() > 1) {
        leaveOutChanges(new IntArrayList(part), workKept);
      }
    }
  }

  private void leaveOutStretches(long workKept) {
    for (int size = Integer.highestOneBit(steps.size() / 2); size > 0; size /= 2) {
      for (int end = steps.size(); end > 0 && workLeft > workKept; end -= size) {
        int first = end - size;
        int last = end - 1;
        tryWithout(index -> index >= first && index <= last);
        end = Math.min(end, steps.size() + size);
      }
    }
  }

  /** Replays the run without some steps, and without those that cannot be taken then. */
  private boolean tryWithout(IntPredicate isLeftOut) {
    int state = model.initialState();
    IntSet taken = new IntOpenHashSet();
    for (int index = 0; index < steps.size(); index++) {
      int transition = isLeftOut.test(index) ? NONE : mostLike(steps.get(index), state);
      if (transition != NONE) {
        taken.add(transition);
        state = model.target(transition);
      }
    }
    explore(state);
    return tryAmong(taken::contains);
  }

  /** Returns the transition of a state that does what a step does, or {@link #NONE}. */
  private int mostLike(Step step, int state) {
    explore(state);
    int similar = NONE;
    int first = model.first(state);
    int count = model.end(state) - first;
    // Hidden steps have one label, and the one that is sought is near its old place.
    for (int tried = 0; tried < count; tried++) {
      int offset = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
      int transition = first + Math.floorMod(step.place + offset, count);
      if (model.label(transition) == step.label) {
        workLeft -= WORK_OF_COMPARING;
        if (model.change(state, transition, true) == step.outcome) {
          return transition;
        }
        if (similar == NONE && model.change(state, transition, false) == step.change) {
          similar = transition;
        }
      }
    }
    return similar;
  }

  /** Searches breadth first from all states of the run at once. */
  private void searchAround(long workKept) {
    IntSet found = new IntOpenHashSet();
    IntArrayList queue = new IntArrayList();
    for (int index = 0; index <= best.last(); index++) {
      if (found.add(best.state(index))) {
        queue.add(best.state(index));
      }
    }
    int next = 0;
    for (int onRun = queue.size(); next < queue.size() && (next < onRun || workLeft > workKept); ) {
      int state = queue.getInt(next++);
      explore(state);
      for (int transition = model.first(state); transition < model.end(state); transition++) {
        if (found.add(model.target(transition))) {
          queue.add(model.target(transition));
        }
      }
    }
    IntSet explored = new IntOpenHashSet(queue.subList(0, next));
    tryAmong(transition -> explored.contains(model.target(transition)));
  }

  private void explore(int state) {
    boolean isNew = !model.isExplored(state);
    int cost = model.probe(state);
    workLeft -= 1 + (isNew ? (long) cost * (model.end(state) - model.first(state)) : 0);
  }

  /** Keeps the best play over some transitions if it is shorter, and tells whether it is. */
  private boolean tryAmong(IntPredicate transitions) {
    boolean loops = best.ending() == Play.Ending.LOOP;
    PlaySearch search =
        PlaySearch.among(transitions, strategy, loops, settings)
            .run(steps.size() - 1, Long.MAX_VALUE, Math.max(workLeft, 0));
    workLeft -= search.work / 2;
    Play play = search.finitePlay();
    play = play == null && loops ? LoopSearch.find(search, strategy.winner, settings) : play;
    List<Step> found = play == null ? steps : stepsOf(play);
    if (play == null || found.size() >= steps.size()) {
      return false;
    }
    best = play;
    steps = found;
    return true;
  }

  private List<Step> stepsOf(Play play) {
    TurnOptions options = new TurnOptions(strategy);
    List<Step> taken = new ArrayList<>();
    for (int index = 0; index < play.last(); index++) {
      int state = play.state(index);
      int transition = options.transition(play.load(index, options));
      if (transition != TurnOptions.STAY) {
        taken.add(
            new Step(
                transition - model.first(state),
                model.label(transition),
                model.change(state, transition, false),
                model.change(state, transition, true)));
      }
    }
    return taken;
  }
}
