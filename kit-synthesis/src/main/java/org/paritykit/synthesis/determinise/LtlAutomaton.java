package org.paritykit.synthesis.determinise;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.graph.Numbering;
import org.paritykit.synthesis.game.ParityAutomaton;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * The parity automaton of a formula: the product of a {@link Monitor} for each of its simple parts.
 * A state holds how the formula depends on the parts that are still open, the states of their
 * monitors, and a leaf of the tree for that dependence.
 */
public final class LtlAutomaton extends ParityAutomaton {
  private final LtlFactory factory;
  private final Progression progression;

  /** Over the numbers of the monitors: in a dependence, true if its formula holds. */
  private final Diagrams conditions;

  private final Walks walks;
  private final Numbering<Ltl> monitored = new Numbering<>();
  private final List<Monitor> monitors = new ArrayList<>();
  private final List<Combination> additions = new ArrayList<>();
  private final Map<Ltl, Integer> dependences = new HashMap<>();
  private final Int2ObjectOpenHashMap<Dependence> byCondition = new Int2ObjectOpenHashMap<>();

  /**
   * A dependence, and then pairs of a monitor and its state. Those that are being built are here
   * too.
   */
  private final Numbering<IntArrayList> tuples = new Numbering<>();

  private final Long2IntOpenHashMap stateNumbers = new Long2IntOpenHashMap();
  private final LongArrayList states = new LongArrayList();
  private final LongArrayList turns = new LongArrayList();
  private final Long2IntOpenHashMap turnLeaves = new Long2IntOpenHashMap();
  private final int initial;

  /** How the formula depends on the monitors that are still open. */
  private final class Dependence {
    final int condition;
    final BitSet open;
    final Combination completion = new Combination(diagrams, this::completed);
    private @Nullable ZielonkaTree tree;

    Dependence(int condition) {
      this.condition = condition;
      this.open = walks.support(condition);
    }

    /** A colour is a lost bet. While a monitor of safety is open, its formula holds. */
    ZielonkaTree tree() {
      if (tree == null) {
        IntUnaryOperator byColours =
            walks.substitution(
                monitor ->
                    monitors.get(monitor).isSafety
                        ? Diagrams.TRUE
                        : conditions.literal(monitor, false));
        tree = new ZielonkaTree(conditions, byColours.applyAsInt(condition), monitors.size());
      }
      return tree;
    }

    /**
     * Joins the next states of the monitors with the tree's turn, which a new dependence forgets.
     */
    private int completed(int next, int turn) {
      if (next <= Diagrams.TRUE || diagrams.variable(next) != Diagrams.LEAF) {
        return next <= Diagrams.TRUE ? next : Combination.DEEPER;
      }
      Dependence after = dependence(tupleOf(next).getInt(0));
      if (after.condition != condition) {
        return edge(state(diagrams.low(next), after.tree().firstLeaf()), 0);
      }
      if (diagrams.variable(turn) != Diagrams.LEAF) {
        return Combination.DEEPER;
      }
      long leafAndPriority = turns.getLong(diagrams.low(turn));
      return edge(state(diagrams.low(next), (int) (leafAndPriority >>> 32)), (int) leafAndPriority);
    }
  }

  public LtlAutomaton(Ltl formula, LtlFactory factory, Signals signals) {
    super(signals);
    this.factory = factory;
    progression = new Progression(signals);
    conditions = new Diagrams(diagrams.settings);
    walks = new Walks(conditions);
    initial = dependenceOf(new Normalisation(factory).of(formula));
    IntArrayList tuple = IntArrayList.of(initial);
    // Monitors of safety come first, since one that ends often makes all others needless.
    for (boolean isSafety : new boolean[] {true, false}) {
      dependence(initial).open.stream()
          .filter(monitor -> monitors.get(monitor).isSafety == isSafety)
          .forEach(monitor -> tuple.addAll(IntList.of(monitor, 0)));
    }
    state(tuples.add(tuple), dependence(initial).tree().firstLeaf());
  }

  private int dependenceOf(Ltl formula) {
    Integer known = dependences.get(formula);
    if (known == null) {
      known = findDependence(formula);
      dependences.put(formula, known);
    }
    return known;
  }

  private int findDependence(Ltl formula) {
    if (formula.is(true) || formula.is(false)) {
      return formula.letters;
    }
    if (formula.isSafety || formula.not().isSafety) {
      return formula.isSafety ? monitor(formula) : conditions.not(monitor(formula.not()));
    }
    if (formula.kind == Ltl.Kind.AND || formula.kind == Ltl.Kind.OR) {
      return formula.kind == Ltl.Kind.AND
          ? conjunction(formula)
          : conditions.not(conjunction(formula.not()));
    }
    return formula.settles ? monitor(formula) : conditions.not(monitor(formula.not()));
  }

  /** The conjuncts about safety share a monitor, and one {@code G}; so do those that must end. */
  private int conjunction(Ltl formula) {
    List<Ltl> safe = new ArrayList<>();
    List<Ltl> invariants = new ArrayList<>();
    List<Ltl> ending = new ArrayList<>();
    List<Ltl> others = new ArrayList<>();
    for (Ltl conjunct : formula.operands) {
      if (conjunct.isSafety && conjunct.kind == Ltl.Kind.ALWAYS) {
        invariants.add(conjunct.left());
      } else {
        (conjunct.isSafety ? safe : conjunct.not().isSafety ? ending : others).add(conjunct);
      }
    }
    if (!invariants.isEmpty()) {
      safe.add(factory.plain(Ltl.Kind.ALWAYS, List.of(factory.plain(Ltl.Kind.AND, invariants))));
    }
    others.add(0, factory.plain(Ltl.Kind.AND, safe));
    others.add(1, factory.plain(Ltl.Kind.AND, ending));
    int all = Diagrams.TRUE;
    for (int each : Lists.reverse(others.stream().map(this::dependenceOf).toList())) {
      all = conditions.and(all, each);
    }
    return all;
  }

  private int monitor(Ltl formula) {
    int number = monitored.add(formula);
    if (number == monitors.size()) {
      monitors.add(new Monitor(formula, progression, signals));
      additions.add(new Combination(diagrams, (tuple, next) -> added(tuple, number, next)));
    }
    return conditions.literal(number, true);
  }

  private Dependence dependence(int condition) {
    Dependence known = byCondition.get(condition);
    if (known == null) {
      known = new Dependence(condition);
      byCondition.put(condition, known);
    }
    return known;
  }

  private IntArrayList tupleOf(int leaf) {
    return tuples.objects().get(diagrams.low(leaf));
  }

  /** Adds the next state of a monitor to a tuple, or takes its truth into the dependence. */
  private int added(int leaf, int monitor, int next) {
    if (diagrams.variable(leaf) != Diagrams.LEAF) {
      return Combination.DEEPER;
    }
    if (leaf <= Diagrams.TRUE || !dependence(tupleOf(leaf).getInt(0)).open.get(monitor)) {
      return leaf;
    }
    if (diagrams.variable(next) != Diagrams.LEAF) {
      return Combination.DEEPER;
    }
    IntArrayList before = tupleOf(leaf);
    IntArrayList after = new IntArrayList(before.size() + 2);
    if (next > Diagrams.TRUE) {
      after.addElements(0, before.elements(), 0, before.size());
      after.add(monitor);
      after.add(diagrams.low(next));
      return diagrams.leaf(tuples.add(after));
    }
    int condition = conditions.restrict(before.getInt(0), monitor, next == Diagrams.TRUE);
    after.add(condition);
    for (int index = 1; index < before.size(); index += 2) {
      if (dependence(condition).open.get(before.getInt(index))) {
        after.addElements(after.size(), before.elements(), index, 2);
      }
    }
    return condition <= Diagrams.TRUE ? condition : diagrams.leaf(tuples.add(after));
  }

  private int state(int tuple, int leaf) {
    long state = (long) tuple << 32 | leaf;
    if (!stateNumbers.containsKey(state)) {
      stateNumbers.put(state, states.size());
      states.add(state);
    }
    return stateNumbers.get(state);
  }

  private int turn(int leaf, int priority) {
    long turn = (long) leaf << 32 | priority;
    if (!turnLeaves.containsKey(turn)) {
      turnLeaves.put(turn, diagrams.leaf(turns.size()));
      turns.add(turn);
    }
    return turnLeaves.get(turn);
  }

  @Override
  public int transitions(int state) {
    if (initial <= Diagrams.TRUE) {
      return initial;
    }
    IntArrayList tuple = tuples.objects().get((int) (states.getLong(state) >>> 32));
    Dependence dependence = dependence(tuple.getInt(0));
    int[] stateOfMonitor = new int[monitors.size()];
    int next = diagrams.leaf(tuples.add(IntArrayList.of(dependence.condition)));
    for (int index = 1; index < tuple.size(); index += 2) {
      int monitor = tuple.getInt(index);
      stateOfMonitor[monitor] = tuple.getInt(index + 1);
      next = additions.get(monitor).of(next, monitors.get(monitor).next(stateOfMonitor[monitor]));
    }
    int turn =
        dependence
            .tree()
            .step(
                (int) states.getLong(state),
                diagrams,
                monitor -> monitors.get(monitor).losing(stateOfMonitor[monitor]),
                this::turn);
    return dependence.completion.of(next, turn);
  }
}
