package org.paritykit.synthesis.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.game.Player;
import org.paritykit.model.run.Settings;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/** Some signals as variables of decision diagrams, in the order in which they are given. */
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

  public Signals(Collection<String> names, Set<String> outputNames, Settings settings) {
    this.diagrams = new Diagrams(settings, NODES_PER_UNIT);
    this.names = List.copyOf(names);
    this.end = FIRST + names.size();
    for (String name : names) {
      (outputNames.contains(name) ? outputs : inputs).set(FIRST + variables.size());
      variables.put(name, FIRST + variables.size());
    }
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
