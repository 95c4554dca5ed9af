package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Fairness;

/**
 * The positions of a path formula under {@code A} or {@code E}. One player seeks a run, and picks
 * the steps of an automaton along with those of the model: Even a run that satisfies what is under
 * an E, Odd one that violates what is under an A. A counter goes through the acceptance sets in
 * turn, and then through the conditions of weak fairness and the fair labels. Strong fairness takes
 * {@link FairCycles}.
 */
final class Runs {
  private static final int NONE = -1;

  private final Seeker seeker;
  private final PathAutomaton automaton;
  private final Buchi buchi;
  private final FairSteps fair;
  private final FairCycles fairCycles;

  /** By a state and a counter, and by those and a letter. */
  private final Map<IntList, Integer> positions = new HashMap<>();

  private final Map<IntList, Integer> countings = new HashMap<>();

  /** By a state, and then by the fair label that is awaited. */
  private final Map<Integer, int[]> skippings = new HashMap<>();

  private int watching = NONE;

  Runs(Seeker seeker) {
    this.seeker = seeker;
    automaton = seeker.automaton;
    buchi = automaton.buchi;
    fair = new FairSteps(seeker, seeker.letters);
    fairCycles = new FairCycles(seeker, fair);
  }

  /** Returns the position of the formula at a point. */
  int start(int letter) {
    automaton.requireEdgesFor(letter);
    IntList moves = new IntArrayList(moves(0, 0, letter));
    if (automaton.mayMissLetters()) {
      moves.add(watching());
    }
    return seeker.start(moves);
  }

  /**
   * Returns a position at which the seeker may go anywhere and wins nothing. So it has not lost
   * before every label that it can reach has been seen to be one that the automaton has edges for.
   */
  private int watching() {
    if (watching == NONE) {
      watching = seeker.step(letter -> new int[] {watching}, false, false);
    }
    return watching;
  }

  /** Returns the counter at which a run has passed all that it must in a state's component. */
  private int fullCount(int state) {
    return ownCount(state) + (buchi.canAcceptAt(state) ? fair.labels.count() : 0);
  }

  /** Returns the counter at which it has passed all that the formula itself asks for. */
  private int ownCount(int state) {
    return automaton.setCountAt(state) + automaton.fairnessAt(state).size();
  }

  private boolean needsFairCycles(int state) {
    return (buchi.canAcceptAt(state) && !fair.labels.canBeCounted())
        || !automaton.fairnessAt(state).stream().allMatch(Fairness::isWeak);
  }

  /** Returns the seeker's options when a state of the automaton reads a point. */
  private int[] moves(int state, int passed, int letter) {
    boolean counts = !needsFairCycles(state);
    int setCount = counts ? automaton.setCountAt(state) : 0;
    // For each state and counter that can come next, what must hold now.
    Map<IntList, Integer> conditions = new LinkedHashMap<>();
    for (Buchi.Edge edge : buchi.edges.get(state)) {
      int condition = seeker.rest(edge.letters(), letter);
      if (condition != Diagrams.FALSE) {
        boolean isInner = buchi.isInner(state, edge);
        int counter = isInner && passed < fullCount(state) ? passed : 0;
        while (isInner && counter < setCount && !edge.waits().get(counter)) {
          counter++;
        }
        boolean awaitsLabel = counter >= ownCount(state) && counter < fullCount(state);
        if (isInner && counts && awaitsLabel && fair.isTaken(counter - ownCount(state), letter)) {
          counter++;
        }
        conditions.merge(IntList.of(edge.target(), counter), condition, automaton.diagrams::or);
      }
    }
    IntSet options = new IntLinkedOpenHashSet();
    conditions.forEach(
        (next, condition) ->
            options.add(
                seeker.all(
                    seeker.condition(condition, letter),
                    arrival(next.getInt(0), next.getInt(1), letter))));
    return options.toIntArray();
  }

  /** Returns the position at a point that has led the automaton to a state. */
  private int arrival(int state, int passed, int letter) {
    if (automaton.acceptsAll(state)) {
      return seeker.found();
    }
    if (needsFairCycles(state)) {
      return seeker.any(fairCycles.at(state, letter), position(state, 0));
    }
    boolean countsFairness = passed >= automaton.setCountAt(state) && passed < ownCount(state);
    int next = countsFairness ? counting(state, passed, letter) : skipping(state, passed);
    return fair.labels.mayGrow && buchi.canAcceptAt(state)
        ? seeker.all(fair.noneUnknown(), next)
        : next;
  }

  /** Returns the position at which the counter passes each next fair label that is not enabled. */
  private int skipping(int state, int passed) {
    int own = ownCount(state);
    int full = fullCount(state);
    if (passed < own || passed == full) {
      return position(state, passed);
    }
    int[] chain = skippings.get(state);
    if (chain == null) {
      chain = new int[full - own + 1];
      chain[full - own] = position(state, full);
      for (int label = full - own - 1; label >= 0; label--) {
        chain[label] =
            seeker.any(
                seeker.all(fair.disabled(label), chain[label + 1]), position(state, own + label));
      }
      skippings.put(state, chain);
    }
    return chain[passed - own];
  }

  /** Returns the position at which the counter passes each next condition that the point meets. */
  private int counting(int state, int passed, int letter) {
    List<Fairness> fairness = automaton.fairnessAt(state);
    int setCount = automaton.setCountAt(state);
    IntList responses = new IntArrayList();
    int counter = passed;
    Integer next = countings.get(IntList.of(state, counter, letter));
    while (next == null) {
      int response =
          counter == ownCount(state)
              ? Diagrams.FALSE
              : seeker.rest(fairness.get(counter - setCount).response(), letter);
      if (response == Diagrams.FALSE) {
        next = skipping(state, counter);
      } else {
        responses.add(response);
        next = countings.get(IntList.of(state, ++counter, letter));
      }
    }
    while (--counter >= passed) {
      int response = responses.getInt(counter - passed);
      if (response != Diagrams.TRUE) {
        next =
            seeker.any(
                seeker.all(seeker.condition(response, letter), next), position(state, counter));
      }
      countings.put(IntList.of(state, counter, letter), next);
    }
    return next;
  }

  /** Returns the position at which a state of the automaton is about to read the next point. */
  private int position(int state, int passed) {
    return positions.computeIfAbsent(
        IntList.of(state, passed),
        key ->
            seeker.step(
                letter -> moves(state, passed, letter),
                automaton.acceptsDeadlock(state),
                buchi.canAcceptAt(state) && passed == fullCount(state)));
  }
}
