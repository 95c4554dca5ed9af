package org.paritykit.synthesis.symbolic;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.game.Player;
import org.paritykit.model.run.Settings;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.ltl.AtomOrder;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Some signals as variables of decision diagrams, numbered in the order in which they are given.
 */
public final class Signals {
  /** The variables before the first signal are kept for the latches of a circuit. */
  public static final int FIRST = Integer.SIZE;

  /** Here the memory bounds the diagrams sooner than the limit on automata does. */
  private static final int NODES_PER_UNIT = 256;

  public final Diagrams diagrams;
  public final List<String> names;

  /** The variable after the last signal. */
  public final int end;

  private final Map<String, Integer> variables = new HashMap<>();
  private final BitSet inputs = new BitSet();
  private final BitSet outputs = new BitSet();

  /** The diagrams start with the signals in that order too. */
  public Signals(Collection<String> names, Set<String> outputNames, Settings settings) {
    this(names, IntStream.range(0, names.size()).toArray(), outputNames, settings);
  }

  private Signals(
      Collection<String> names, int[] order, Set<String> outputNames, Settings settings) {
    this.diagrams = new Diagrams(settings, NODES_PER_UNIT);
    diagrams.arrange(FIRST, order);
    this.names = List.copyOf(names);
    this.end = FIRST + names.size();
    for (String name : names) {
      (outputNames.contains(name) ? outputs : inputs).set(FIRST + variables.size());
      variables.put(name, FIRST + variables.size());
    }
  }

  /** Returns the signals of a formula, whose diagrams start in an order that suits it. */
  public static Signals of(
      TemporalFormula<String> formula, Set<String> outputNames, Settings settings) {
    List<String> names = formula.atoms().asList();
    int[] order = AtomOrder.of(formula, Lists.transform(names, TemporalFormula::atom));
    return new Signals(names, order, outputNames, settings);
  }

  /** Returns whether the diagrams have another order than the names. */
  public boolean isReordered() {
    for (int variable = FIRST; variable < end; variable++) {
      if (diagrams.levelOf(variable) != variable) {
        return true;
      }
    }
    return false;
  }

  /** Returns the names in the order that the diagrams have by now, from the top down. */
  public List<String> inOrder() {
    return names.stream().sorted(comparingInt(name -> diagrams.levelOf(variable(name)))).toList();
  }

  public int variable(String name) {
    return requireNonNull(variables.get(name), name);
  }

  public String name(int variable) {
    return names.get(variable - FIRST);
  }

  /** Returns the variables that a player sets: Even is the controller, and Odd its environment. */
  public BitSet of(Player player) {
    return player == Player.EVEN ? outputs : inputs;
  }

  public List<String> namesOf(Player player) {
    return of(player).stream().mapToObj(this::name).toList();
  }

  /** Translates a formula over these signals. */
  public Ltl translate(TemporalFormula<String> formula, LtlFactory factory) {
    return factory.of(
        formula, part -> part.operator() == TemporalOperator.ATOM ? variable(part.atom()) : null);
  }
}
