package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * The player who seeks a run that a {@link PathAutomaton} accepts. It makes positions from that
 * player's side, so that its callers need not care whether it is Even or Odd.
 */
final class Seeker {
  final PathAutomaton automaton;
  final Letters letters;

  final TemporalFormula<Observation> formula;
  final boolean isEven;
  private final Points points;
  private final PositionTable table;
  private final Diagrams diagrams;
  private final Origin whole;
  final Origin partway;

  /** Both by a set of letters and a letter. */
  private final Long2IntOpenHashMap rests = new Long2IntOpenHashMap();

  private final Long2IntOpenHashMap conditions = new Long2IntOpenHashMap();

  /** Takes a formula that starts with A or E, and whether Even is to win where it holds. */
  Seeker(
      TemporalFormula<Observation> formula, boolean holds, PathAutomaton automaton, Points points) {
    this.formula = formula;
    this.automaton = automaton;
    this.points = points;
    isEven = (formula.operator() == TemporalOperator.SOME_RUN) == holds;
    table = points.table;
    letters = points.letters;
    diagrams = automaton.diagrams;
    whole = points.property.origin(formula, holds, false);
    partway = points.property.origin(formula, holds, true);
  }

  /** Returns the position of the whole formula, at which it picks one of its first moves. */
  int start(IntList moves) {
    return table.junction(!isEven, moves, whole);
  }

  /** Notes, for a person who plays the opponent, what a position asks of the run. */
  int asking(String goal, int position) {
    table.get(position).goal = goal;
    return position;
  }

  /** Returns the position at which the run so far settles the formula. */
  int found() {
    return table.constant(isEven, whole);
  }

  /** Returns the position at which it has to win one of some others. */
  int any(int... positions) {
    return table.junction(!isEven, IntList.of(positions), partway);
  }

  /** Returns the position at which it has to win each of some others. */
  int all(int... positions) {
    return table.junction(isEven, IntList.of(positions), partway);
  }

  /**
   * Returns the position at which it picks a transition, and then one of the moves for its letter.
   *
   * @param accepts whether it wins a play that comes here again and again; it loses one that passes
   *     only other steps from some point on
   */
  int step(IntFunction<int[]> moves, boolean winsInDeadlock, boolean accepts) {
    int priority = (isEven ? 1 : 0) + (accepts ? 1 : 0);
    return table.step(
        !isEven,
        letter -> {
          automaton.requireEdgesFor(letter);
          return moves.apply(letter);
        },
        winsInDeadlock == isEven,
        priority,
        partway);
  }

  /** Returns the position that it wins in a state that has no step whose letter passes a test. */
  int noStep(IntPredicate test) {
    int[] lost = {any()};
    return table.modality(
        isEven, letter -> test.test(letter) ? lost : PositionTable.NOWHERE, partway);
  }

  /** Returns what a set of letters still asks of the state, once the action is known. */
  int rest(int set, int letter) {
    int node = set;
    while (node > Diagrams.TRUE && automaton.isAction(diagrams.variable(node))) {
      node =
          automaton.holds(diagrams.variable(node), letter)
              ? diagrams.high(node)
              : diagrams.low(node);
    }
    long key = (long) node << 32 | letter;
    if (node > Diagrams.TRUE && !rests.containsKey(key)) {
      points.stack.enter(1);
      int low = rest(diagrams.low(node), letter);
      rests.put(
          key, diagrams.node(diagrams.variable(node), low, rest(diagrams.high(node), letter)));
      points.stack.leave(1);
    }
    return node > Diagrams.TRUE ? rests.get(key) : node;
  }

  /** Returns the position that it wins where the state is in a set that {@link #rest} gave. */
  int condition(int set, int letter) {
    if (set <= Diagrams.TRUE) {
      return set == Diagrams.TRUE ? all() : any();
    }
    long key = (long) set << 32 | letter;
    if (!conditions.containsKey(key)) {
      points.stack.enter(1);
      conditions.put(key, any(way(set, true, letter), way(set, false, letter)));
      points.stack.leave(1);
    }
    return conditions.get(key);
  }

  /** Returns the position for one branch of a set, whose test is left out where it is needless. */
  private int way(int set, boolean value, int letter) {
    int then = value ? diagrams.high(set) : diagrams.low(set);
    int otherwise = value ? diagrams.low(set) : diagrams.high(set);
    IntList both = IntArrayList.of(condition(then, letter));
    if (!diagrams.implies(then, otherwise)) {
      both.add(0, points.at(automaton.tests.get(diagrams.variable(set)), value == isEven, letter));
    }
    return all(both.toIntArray());
  }
}
