package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Decomposition;
import org.paritykit.temporal.tableau.FairBuchi;
import org.paritykit.temporal.tableau.Fairness;

/**
 * The automaton of the runs that satisfy what is under an {@code E}, or violate what is under an
 * {@code A}. Most labels match one action atom at most, so a part with many of those has edges only
 * for such letters, and for those of the labels that are known.
 */
final class PathAutomaton {
  /** With more action atoms, letters that no label has would swell the automaton. */
  private static final int FEW_ACTIONS = 5;

  /** While labels may still turn up, an automaton for all letters is preferred up to this size. */
  private static final int SMALL = 20_000;

  private static final int NODES_PER_UNIT_IF_SMALL = 50;

  final Diagrams diagrams;
  final Buchi buchi;

  /** What the variables stand for: atoms, and formulas under an A or E of their own. */
  final List<TemporalFormula<Observation>> tests = new ArrayList<>();

  private final Map<TemporalFormula<Observation>, Integer> variables = new HashMap<>();
  private final Letters letters;
  private final Walks walks;
  private final FairBuchi fair;
  private final Buchi inDeadlock;

  /** For each part that lacks edges for some letters, the letters that it has them for. */
  private final IntSet restrictions = new IntLinkedOpenHashSet();

  private final BitSet coveredLetters = new BitSet();

  private PathAutomaton(
      TemporalFormula<Observation> formula, Points points, Diagrams diagrams, boolean restricts) {
    this.diagrams = diagrams;
    letters = points.letters;
    walks = new Walks(diagrams);
    LtlFactory factory = new LtlFactory(diagrams);
    TemporalFormula<Observation> body = formula.operands().get(0).rebuilt(PathAutomaton::shortened);
    Ltl path = diagrams.restartable(() -> factory.of(body, this::variable));
    fair =
        Decomposition.of(
            formula.operator() == TemporalOperator.ALL_RUNS ? path.not() : path,
            factory,
            tests.size(),
            part -> restricts ? possibleLetters(part) : Diagrams.TRUE);
    buchi = fair.withoutFairness();
    BitSet deadlock = new BitSet();
    for (int variable = 0; variable < tests.size(); variable++) {
      deadlock.set(variable, points.holdsInDeadlock(tests.get(variable)));
    }
    inDeadlock = fair.on(deadlock);
  }

  /** Takes a formula that starts with A or E. It needs a deep stack. */
  static PathAutomaton of(TemporalFormula<Observation> formula, Points points) {
    Settings settings = points.settings;
    PathAutomaton restricted = new PathAutomaton(formula, points, new Diagrams(settings), true);
    if (!restricted.mayMissLetters() || settings.limit(Limit.AUTOMATON_SIZE) <= SMALL) {
      return restricted;
    }
    try {
      Settings small = settings.withLimit(Limit.AUTOMATON_SIZE, SMALL);
      return new PathAutomaton(
          formula, points, new Diagrams(small, NODES_PER_UNIT_IF_SMALL), false);
    } catch (LimitException tooLarge) {
      return restricted;
    }
  }

  /**
   * Returns whether the model may yet show a label that it has no edges for. Then it proves nothing
   * about the part of the model that has not been seen.
   */
  boolean mayMissLetters() {
    return !restrictions.isEmpty() && !letters.areAllKnown;
  }

  /** Throws {@link MoreLabelsNeeded} if it has no edges for a letter that was not known before. */
  void requireEdgesFor(int letter) {
    if (mayMissLetters() && !coveredLetters.get(letter)) {
      BitSet matched = new BitSet();
      for (int variable = 0; variable < tests.size(); variable++) {
        matched.set(variable, isAction(variable) && holds(variable, letter));
      }
      if (restrictions
          .intStream()
          .anyMatch(set -> diagrams.follow(set, matched, Diagrams.LEAF) == Diagrams.FALSE)) {
        throw new MoreLabelsNeeded();
      }
      coveredLetters.set(letter);
    }
  }

  /**
   * Returns what a run must meet beside the acceptance sets, if it stays in a state's component.
   */
  List<Fairness> fairnessAt(int state) {
    return buchi.canAcceptAt(state) ? fair.fairnessAt(state) : List.of();
  }

  /** Returns how many acceptance sets a run must pass, if it stays in a state's component. */
  int setCountAt(int state) {
    return buchi.canAcceptAt(state) ? buchi.waitedForAt(state).length() : 0;
  }

  boolean acceptsDeadlock(int state) {
    return inDeadlock.isUseful(state);
  }

  /** Returns whether it is plain that a state accepts every run. */
  boolean acceptsAll(int state) {
    for (Buchi.Edge edge : buchi.edges.get(state)) {
      if (edge.target() == state
          && edge.waits().isEmpty()
          && (edge.letters() == Diagrams.TRUE
              || (letters.areAllKnown && restrictions.contains(edge.letters())))) {
        return fair.fairnessAt(state).isEmpty();
      }
    }
    return false;
  }

  boolean isAction(int variable) {
    return tests.get(variable).operator() == TemporalOperator.ATOM
        && tests.get(variable).atom().kind() == Observation.Kind.TAKEN;
  }

  /** Returns whether the action atom of a variable holds for a letter. */
  boolean holds(int variable, int letter) {
    return letters.matches(letter, tests.get(variable).atom().action());
  }

  /** {@code enabled(a) && X a} says no more than {@code X a}, in which fairness is recognised. */
  private static @Nullable TemporalFormula<Observation> shortened(
      TemporalFormula<Observation> part) {
    List<TemporalFormula<Observation>> operands = part.operands();
    if (part.operator() == TemporalOperator.AND && operands.size() == 2) {
      for (int side = 0; side < 2; side++) {
        if (isEnabling(operands.get(side), operands.get(1 - side))) {
          return operands.get(1 - side);
        }
      }
    }
    return isTest(part) ? part : null;
  }

  private static boolean isEnabling(
      TemporalFormula<Observation> now, TemporalFormula<Observation> next) {
    return now.operator() == TemporalOperator.ATOM
        && now.atom().kind() == Observation.Kind.ENABLED
        && next.equals(
            TemporalFormula.atom(new Observation(Observation.Kind.TAKEN, now.atom().action()))
                .next());
  }

  private static boolean isTest(TemporalFormula<Observation> part) {
    return part.operator() == TemporalOperator.ATOM || part.operator().isQuantifier();
  }

  private @Nullable Integer variable(TemporalFormula<Observation> part) {
    if (!isTest(part)) {
      return null;
    }
    if (variables.putIfAbsent(part, tests.size()) == null) {
      tests.add(part);
    }
    return variables.get(part);
  }

  private int possibleLetters(Ltl part) {
    BitSet support = new BitSet();
    addSupport(part, support, new HashSet<>());
    int[] actions = support.stream().filter(this::isAction).toArray();
    if (actions.length <= FEW_ACTIONS) {
      return Diagrams.TRUE;
    }
    int none = Diagrams.TRUE;
    int atMostOne = Diagrams.TRUE;
    for (int index = actions.length - 1; index >= 0; index--) {
      atMostOne = diagrams.node(actions[index], atMostOne, none);
      none = diagrams.node(actions[index], none, Diagrams.FALSE);
    }
    IntList possible = IntArrayList.of(atMostOne);
    for (int letter = letters.countKnown() - 1; letter >= 0; letter--) {
      if (letters.matchesSeveral(letter)) {
        possible.add(exactly(actions, letter));
      }
    }
    int all = diagrams.or(possible);
    restrictions.add(all);
    return all;
  }

  private int exactly(int[] actions, int letter) {
    int set = Diagrams.TRUE;
    for (int index = actions.length - 1; index >= 0; index--) {
      set = diagrams.and(set, diagrams.literal(actions[index], holds(actions[index], letter)));
    }
    return set;
  }

  private void addSupport(Ltl formula, BitSet support, Set<Ltl> seen) {
    if (seen.add(formula)) {
      support.or(walks.support(formula.letters));
      formula.operands.forEach(operand -> addSupport(operand, support, seen));
    }
  }
}
