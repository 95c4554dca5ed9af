package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Tableau;

/**
 * The positions of a path formula under {@code A} or {@code E}. One player seeks a run, and picks
 * the steps of an automaton along with those of the model: Even a run that satisfies what is under
 * an E, Odd one that violates what is under an A. A counter goes through the acceptance sets in
 * turn.
 */
final class Runs {
  /** With more action atoms, letters that no label has would swell the automaton. */
  private static final int FEW_ACTIONS = 5;

  private final TemporalFormula<Observation> formula;
  private final Points points;
  private final PositionTable table;

  /** What the automaton's variables stand for: atoms, and formulas under an A or E of their own. */
  private final List<TemporalFormula<Observation>> tests = new ArrayList<>();

  private final Map<TemporalFormula<Observation>, Integer> variables = new HashMap<>();
  private final Diagrams diagrams;
  private final int possibleLetters;
  private final Buchi automaton;
  private final Buchi inDeadlock;
  private final Map<IntList, Integer> positions = new HashMap<>();

  Runs(TemporalFormula<Observation> formula, Points points) {
    this.formula = formula;
    this.points = points;
    this.table = points.table;
    diagrams = new Diagrams(points.settings);
    LtlFactory factory = new LtlFactory(diagrams);
    Ltl path = factory.of(formula.operands().get(0), this::variable);
    possibleLetters = possibleLetters();
    automaton =
        new Tableau(
                formula.operator() == TemporalOperator.ALL_RUNS ? path.not() : path,
                factory,
                tests.size(),
                possibleLetters)
            .reduced();
    BitSet deadlock = new BitSet();
    for (int variable = 0; variable < tests.size(); variable++) {
      deadlock.set(variable, points.holdsInDeadlock(tests.get(variable)));
    }
    inDeadlock = automaton.on(deadlock);
  }

  private @Nullable Integer variable(TemporalFormula<Observation> part) {
    if (part.operator() != TemporalOperator.ATOM && !part.operator().isQuantifier()) {
      return null;
    }
    if (variables.putIfAbsent(part, tests.size()) == null) {
      tests.add(part);
    }
    return variables.get(part);
  }

  private boolean isAction(int variable) {
    return tests.get(variable).operator() == TemporalOperator.ATOM
        && tests.get(variable).atom().kind() == Observation.Kind.TAKEN;
  }

  /** Most labels match one atom at most. Those that are known to match more are allowed too. */
  private int possibleLetters() {
    int none = Diagrams.TRUE;
    int atMostOne = Diagrams.TRUE;
    int actions = 0;
    for (int variable = tests.size() - 1; variable >= 0; variable--) {
      if (isAction(variable)) {
        atMostOne = diagrams.node(variable, atMostOne, none);
        none = diagrams.node(variable, none, Diagrams.FALSE);
        actions++;
      }
    }
    if (actions <= FEW_ACTIONS) {
      return Diagrams.TRUE;
    }
    int possible = atMostOne;
    for (int letter = points.letters.countKnown() - 1; letter >= 0; letter--) {
      int exactly = Diagrams.TRUE;
      for (int variable = tests.size() - 1; variable >= 0; variable--) {
        exactly =
            isAction(variable)
                ? diagrams.and(exactly, diagrams.literal(variable, holds(variable, letter)))
                : exactly;
      }
      possible = diagrams.or(possible, exactly);
    }
    return possible;
  }

  private boolean holds(int action, int letter) {
    return points.letters.matches(letter, tests.get(action).atom().action());
  }

  /** Returns what a set of letters still asks of the state, once the action is known. */
  private int rest(int set, int letter, Int2IntMap known) {
    if (set > Diagrams.TRUE && !known.containsKey(set)) {
      int variable = diagrams.variable(set);
      known.put(
          set,
          isAction(variable)
              ? rest(diagrams.restrict(set, variable, holds(variable, letter)), letter, known)
              : diagrams.node(
                  variable,
                  rest(diagrams.low(set), letter, known),
                  rest(diagrams.high(set), letter, known)));
    }
    return known.getOrDefault(set, set);
  }

  /** Returns the position that Even wins where the formula holds, or where it fails. */
  int start(boolean holds, int letter) {
    boolean evenSeeks = (formula.operator() == TemporalOperator.SOME_RUN) == holds;
    return table.junction(
        !evenSeeks, IntList.of(moves(0, 0, evenSeeks, letter)), origin(evenSeeks, false));
  }

  private Origin origin(boolean evenSeeks, boolean isPartway) {
    return PositionTable.origin(
        formula, (formula.operator() == TemporalOperator.SOME_RUN) == evenSeeks, isPartway);
  }

  /** Returns the seeker's options when a state of the automaton reads a point. */
  private int[] moves(int state, int passed, boolean evenSeeks, int letter) {
    Int2IntMap rests = new Int2IntOpenHashMap();
    if (rest(possibleLetters, letter, rests) == Diagrams.FALSE) {
      throw new MoreLabelsNeeded();
    }
    int setCount = automaton.canAcceptAt(state) ? automaton.waitedForAt(state).length() : 0;
    // For each state and counter that can come next, what must hold now.
    Map<IntList, Integer> conditions = new LinkedHashMap<>();
    for (Buchi.Edge edge : automaton.edges.get(state)) {
      int counter = passed < setCount && automaton.isInner(state, edge) ? passed : 0;
      while (automaton.isInner(state, edge) && counter < setCount && !edge.waits().get(counter)) {
        counter++;
      }
      conditions.merge(
          IntList.of(edge.target(), counter), rest(edge.letters(), letter, rests), diagrams::or);
    }
    IntSet options = new IntLinkedOpenHashSet();
    conditions.forEach(
        (next, condition) -> {
          if (condition != Diagrams.FALSE) {
            IntList both =
                IntList.of(
                    condition(condition, evenSeeks, letter),
                    position(next.getInt(0), next.getInt(1), evenSeeks));
            options.add(table.junction(evenSeeks, both, origin(evenSeeks, true)));
          }
        });
    return options.toIntArray();
  }

  /** Returns the position that the seeker wins where a condition on the state holds. */
  private int condition(int set, boolean evenSeeks, int letter) {
    Origin origin = origin(evenSeeks, true);
    if (set <= Diagrams.TRUE) {
      return table.constant((set == Diagrams.TRUE) == evenSeeks, origin);
    }
    IntList key = IntList.of(set, evenSeeks ? 1 : 0, letter, -1);
    Integer known = positions.get(key);
    if (known == null) {
      IntList ways = new IntArrayList();
      for (boolean value : new boolean[] {true, false}) {
        int then = diagrams.restrict(set, diagrams.variable(set), value);
        int otherwise = diagrams.restrict(set, diagrams.variable(set), !value);
        IntList both = IntArrayList.of(condition(then, evenSeeks, letter));
        if (!diagrams.implies(then, otherwise)) {
          both.add(0, points.at(tests.get(diagrams.variable(set)), value == evenSeeks, letter));
        }
        ways.add(table.junction(evenSeeks, both, origin));
      }
      known = table.junction(!evenSeeks, ways, origin);
      positions.put(key, known);
    }
    return known;
  }

  /** Returns the position at which a state of the automaton is about to read the next point. */
  private int position(int state, int passed, boolean evenSeeks) {
    IntList key = IntList.of(state, passed, evenSeeks ? 1 : 0);
    Integer known = positions.get(key);
    if (known == null) {
      boolean accepts =
          automaton.canAcceptAt(state) && passed == automaton.waitedForAt(state).length();
      int priority = accepts == evenSeeks ? (accepts ? 2 : 0) : 1;
      known =
          acceptsAll(state)
              ? table.constant(evenSeeks, origin(evenSeeks, false))
              : table.step(
                  !evenSeeks,
                  letter -> moves(state, passed, evenSeeks, letter),
                  inDeadlock.isUseful(state) == evenSeeks,
                  priority,
                  origin(evenSeeks, true));
      positions.put(key, known);
    }
    return known;
  }

  private boolean acceptsAll(int state) {
    for (Buchi.Edge edge : automaton.edges.get(state)) {
      if (edge.target() == state && edge.waits().isEmpty() && edge.letters() == possibleLetters) {
        return true;
      }
    }
    return false;
  }
}
