package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Fairness;

/**
 * Emerson and Lei's fixpoint for strong fairness, as positions. The seeker claims to be in a set of
 * points in which it can stay for ever, and from each of which it can reach, within the set, every
 * acceptance set and the response to every request made there. A run that tours a last strongly
 * connected component of such a set is fair. At each point the opponent may name a new goal, so the
 * game is linear in the conditions, where guessing which requests cease would be exponential.
 *
 * <p>The goals are numbered: first the conditions, then the acceptance sets, and then the fair
 * labels.
 */
final class FairCycles {
  private final Seeker seeker;
  private final PathAutomaton automaton;
  private final FairSteps fair;

  /** By a state and a letter. */
  private final Map<IntList, Integer> claims = new HashMap<>();

  /** By a state, a goal, and whether that has just been named. */
  private final Map<IntList, Integer> steps = new HashMap<>();

  FairCycles(Seeker seeker, FairSteps fair) {
    this.fair = fair;
    this.seeker = seeker;
    automaton = seeker.automaton;
  }

  /** Returns the claim that a point, which has led the automaton to a state, is in such a set. */
  int at(int state, int letter) {
    Integer known = claims.get(IntList.of(state, letter));
    if (known == null) {
      List<Fairness> fairness = automaton.fairnessAt(state);
      IntList goals = new IntArrayList();
      for (Fairness each : fairness) {
        int unanswered = automaton.diagrams.without(each.request(), each.response());
        int isMet = holds(automaton.diagrams.not(unanswered), letter);
        goals.add(unless(isMet, state, goals.size()));
      }
      while (goals.size() < firstLabel(state)) {
        goals.add(unless(seeker.any(), state, goals.size()));
      }
      for (int label = 0; label < fair.labels.count(); label++) {
        goals.add(unless(fair.disabled(label), state, goals.size()));
      }
      goals.add(fair.noneUnknown());
      known = seeker.all(goals.toIntArray());
      claims.put(IntList.of(state, letter), known);
    }
    return known;
  }

  /** Returns the position at which the seeker shows that it is excused, or sets out for a goal. */
  private int unless(int excuse, int state, int goal) {
    int first = firstLabel(state);
    String text =
        goal >= first
            ? "be fair to " + fair.labels.text(goal - first)
            : "do what its loop must do"
                + (first == 1 ? "" : ", part " + (goal + 1) + " of " + first);
    int setOut = seeker.asking(text, step(state, goal, true));
    int either = seeker.any(excuse, setOut);
    return either == excuse ? excuse : seeker.asking(text, either);
  }

  /** Without an acceptance set, one that every edge is in makes the run go on. */
  private int firstLabel(int state) {
    return automaton.fairnessAt(state).size() + Math.max(1, automaton.setCountAt(state));
  }

  private int holds(int set, int letter) {
    return seeker.condition(seeker.rest(set, letter), letter);
  }

  /** The seeker wins if goals are named for ever, and loses if it never reaches the last one. */
  private int step(int state, int goal, boolean isNew) {
    return steps.computeIfAbsent(
        IntList.of(state, goal, isNew ? 1 : 0),
        key -> seeker.step(letter -> moves(state, goal, letter), false, isNew));
  }

  private int[] moves(int state, int goal, int letter) {
    IntSet options = new IntLinkedOpenHashSet();
    for (Buchi.Edge edge : automaton.buchi.edges.get(state)) {
      int condition = seeker.rest(edge.letters(), letter);
      if (condition != Diagrams.FALSE && automaton.buchi.isInner(state, edge)) {

        options.add(
            seeker.all(
                seeker.condition(condition, letter),
                at(edge.target(), letter),
                seeker.any(reaches(state, goal, edge, letter), step(edge.target(), goal, false))));
      }
    }
    return options.toIntArray();
  }

  /** Returns the position that the seeker wins if a step over an edge has reached a goal. */
  private int reaches(int state, int goal, Buchi.Edge edge, int letter) {
    List<Fairness> fairness = automaton.fairnessAt(state);
    if (goal < fairness.size()) {
      return holds(fairness.get(goal).response(), letter);
    }
    int label = goal - firstLabel(state);
    if (label < 0 ? !edge.waits().get(goal - fairness.size()) : fair.isTaken(label, letter)) {
      return seeker.all();
    }
    return label < 0 || fair.labels.isStrong(label) ? seeker.any() : fair.disabled(label);
  }
}
