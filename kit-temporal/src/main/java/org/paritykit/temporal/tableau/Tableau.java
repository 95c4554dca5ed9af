package org.paritykit.temporal.tableau;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Limit;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Translates LTL by Couvreur's method. A formula is expanded to a decision diagram over the letter,
 * what must hold next, and which eventualities are put off. Formulas with one expansion are one
 * state.
 */
public final class Tableau {
  /** From here on, variables stand for formulas that look a fixed number of steps ahead. */
  private static final int BOUNDED = 1 << 28;

  private final Diagrams diagrams;
  private final int atomCount;
  private final int possibleLetters;
  private final Map<Ltl, Integer> expansions = new HashMap<>();

  /** The formulas that have variables: two each after the atoms, for "next" and for "put off". */
  private final Map<Ltl, Integer> numbers = new HashMap<>();

  private final List<Ltl> numbered = new ArrayList<>();
  private final Int2ObjectOpenHashMap<List<Demand>> leastDemands = new Int2ObjectOpenHashMap<>();
  private final Map<BitSet, Integer> expansionOfObligations = new HashMap<>();
  private final Int2IntOpenHashMap expansionOfBounded = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap stateOfExpansion = new Int2IntOpenHashMap();
  private final IntArrayList states = new IntArrayList();
  private long size;

  /**
   * Some variables that must be true, and a diagram over the bounded ones, which needs no guess.
   */
  private record Demand(BitSet variables, int bounded) {}

  /**
   * Starts the automaton of a formula, whose states are worked out as they are asked for, from 0
   * on.
   *
   * @param atomCount the variables below this number are those of the letters
   * @param possibleLetters the automaton has no edges for other letters
   */
  public Tableau(Ltl formula, LtlFactory factory, int atomCount, int possibleLetters) {
    this.diagrams = factory.diagrams;
    this.atomCount = atomCount;
    this.possibleLetters = possibleLetters;
    state(expand(new Postponing(factory).of(formula)));
  }

  /** Returns the whole automaton, made small. It must be called {@link #deeply}. */
  public Buchi reduced() {
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    while (edges.size() < states.size()) {
      edges.add(edgesOf(edges.size(), Diagrams.TRUE));
    }
    return Reduction.of(new Buchi(diagrams, edges));
  }

  /**
   * Returns the levels of stack for the work on a formula, in which each part may be a variable.
   */
  public static int levelsFor(TemporalFormula<?> formula) {
    return 2 * formula.depth() + formula.parts().size() / 2;
  }

  /** Works on such a stack. */
  public static <T> T deeply(TemporalFormula<?> formula, Supplier<T> work) {
    return DeepTask.run(levelsFor(formula), "<formula>", work);
  }

  private int expand(Ltl formula) {
    Integer known = expansions.get(formula);
    if (known == null) {
      known = expansion(formula);
      expansions.put(formula, known);
    }
    return known;
  }

  private int expansion(Ltl formula) {
    return switch (formula.kind) {
      case LETTERS -> formula.letters;
      case AND, OR -> {
        int all = formula.kind == Ltl.Kind.AND ? possibleLetters : Diagrams.FALSE;
        for (Ltl operand : formula.operands) {
          all =
              formula.kind == Ltl.Kind.AND
                  ? diagrams.and(all, expand(operand))
                  : diagrams.or(all, expand(operand));
        }
        yield all;
      }
      case NEXT -> next(formula.left());
      case EVENTUALLY -> diagrams.or(expand(formula.left()), again(formula));
      case ALWAYS -> {
        // G F a asks for a again anyway, so it need not remember that it is waiting.
        Ltl operand = formula.left();
        int now =
            operand.kind == Ltl.Kind.EVENTUALLY
                ? diagrams.or(expand(operand.left()), putOff(operand))
                : expand(operand);
        yield diagrams.and(now, again(formula));
      }
      case UNTIL, WEAK_UNTIL ->
          diagrams.or(
              expand(formula.right()), diagrams.and(expand(formula.left()), again(formula)));
      case RELEASE, STRONG_RELEASE ->
          diagrams.and(
              expand(formula.right()), diagrams.or(expand(formula.left()), again(formula)));
    };
  }

  private int again(Ltl formula) {
    return formula.kind.isStrong() ? diagrams.and(next(formula), putOff(formula)) : next(formula);
  }

  private int next(Ltl formula) {
    int all = Diagrams.TRUE;
    for (Ltl conjunct : formula.operandsOf(Ltl.Kind.AND)) {
      boolean isBounded = conjunct.isSafety && conjunct.not().isSafety;
      all =
          diagrams.and(
              all,
              diagrams.literal(
                  isBounded ? BOUNDED + number(conjunct) : atomCount + 2 * number(conjunct), true));
    }
    return all;
  }

  private int putOff(Ltl eventuality) {
    return diagrams.literal(atomCount + 2 * number(eventuality) + 1, true);
  }

  private int number(Ltl formula) {
    if (numbers.putIfAbsent(formula, numbered.size()) == null) {
      numbered.add(formula);
    }
    return requireNonNull(numbers.get(formula));
  }

  private int state(int expansion) {
    int possible = diagrams.and(expansion, possibleLetters);
    if (!stateOfExpansion.containsKey(possible)) {
      stateOfExpansion.put(possible, states.size());
      states.add(possible);
    }
    return stateOfExpansion.get(possible);
  }

  /** Returns for each of some letters an edge for each least set of obligations that it allows. */
  public List<Buchi.Edge> edgesOf(int state, int letters) {
    int expansion = diagrams.and(states.getInt(state), letters);
    List<Buchi.Edge> edges = new ArrayList<>();
    for (Int2IntMap.Entry rest : diagrams.split(expansion, atomCount).int2IntEntrySet()) {
      for (Demand demand : leastDemands(rest.getIntKey())) {
        BitSet variables = demand.variables;
        BitSet obligations = new BitSet();
        BitSet waits = new BitSet();
        for (int variable = variables.nextSetBit(0);
            variable >= 0;
            variable = variables.nextSetBit(variable + 1)) {
          ((variable - atomCount) % 2 == 0 ? obligations : waits).set((variable - atomCount) / 2);
        }
        edges.add(
            new Buchi.Edge(
                rest.getIntValue(),
                state(diagrams.and(expandAll(obligations), expandBounded(demand.bounded))),
                waits));
        spend(1);
      }
    }
    return edges;
  }

  private int expandAll(BitSet obligations) {
    Integer all = expansionOfObligations.get(obligations);
    if (all == null) {
      all = possibleLetters;
      for (int number = obligations.nextSetBit(0);
          number >= 0;
          number = obligations.nextSetBit(number + 1)) {
        all = diagrams.and(all, expand(numbered.get(number)));
      }
      expansionOfObligations.put(obligations, all);
    }
    return all;
  }

  private int expandBounded(int node) {
    if (node > Diagrams.TRUE && !expansionOfBounded.containsKey(node)) {
      int withIt =
          diagrams.and(
              expand(numbered.get(diagrams.variable(node) - BOUNDED)),
              expandBounded(diagrams.high(node)));
      expansionOfBounded.put(node, diagrams.or(withIt, expandBounded(diagrams.low(node))));
    }
    return expansionOfBounded.getOrDefault(node, node);
  }

  /** Returns the least demands that make a diagram true, in which no variable is negated. */
  private List<Demand> leastDemands(int node) {
    if (diagrams.variable(node) >= BOUNDED) {
      return node == Diagrams.FALSE ? List.of() : List.of(new Demand(new BitSet(), node));
    }
    List<Demand> demands = leastDemands.get(node);
    if (demands == null) {
      demands = new ArrayList<>(leastDemands(diagrams.low(node)));
      for (Demand rest : leastDemands(diagrams.high(node))) {
        if (diagrams.follow(diagrams.low(node), rest.variables, BOUNDED) != rest.bounded) {
          BitSet with = (BitSet) rest.variables.clone();
          with.set(diagrams.variable(node));
          demands.add(new Demand(with, rest.bounded));
        }
      }
      spend(demands.size() / 8);
      leastDemands.put(node, demands);
    }
    return demands;
  }

  private void spend(int amount) {
    diagrams.tick();
    size += amount;
    if (size > diagrams.settings.limit(Limit.AUTOMATON_SIZE)) {
      throw diagrams.tooLarge();
    }
  }
}
