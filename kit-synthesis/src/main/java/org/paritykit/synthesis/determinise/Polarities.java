package org.paritykit.synthesis.determinise;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.game.Player;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Fixes the signals that can only help or only harm a formula, each to the value that suits whoever
 * sets it. An arbiter that copes with endless requests copes with any.
 */
public final class Polarities {
  /** The signals that were fixed, by their variables. */
  public final Map<Integer, Boolean> fixed = new HashMap<>();

  public final Ltl rest;

  private final LtlFactory factory;
  private final Diagrams diagrams;
  private final Walks walks;

  public Polarities(Ltl formula, LtlFactory factory, Signals signals) {
    this.factory = factory;
    this.diagrams = factory.diagrams;
    this.walks = new Walks(diagrams);
    Ltl current = formula;
    for (int before = -1; before < fixed.size(); ) {
      before = fixed.size();
      BitSet helps = new BitSet();
      BitSet harms = new BitSet();
      note(current, helps, harms, new HashSet<>());
      for (int variable = Signals.FIRST; variable < signals.end; variable++) {
        if (helps.get(variable) != harms.get(variable)) {
          fixed.put(variable, helps.get(variable) == signals.of(Player.EVEN).get(variable));
        }
      }
      current = before == fixed.size() ? current : withFixed(current);
    }
    rest = current;
  }

  /** A variable helps unless, at each of its nodes, the high branch implies the low one. */
  private void note(Ltl formula, BitSet helps, BitSet harms, Set<Ltl> seen) {
    if (seen.add(formula)) {
      formula.operands.forEach(operand -> note(operand, helps, harms, seen));
      note(formula.letters, helps, harms, new IntOpenHashSet());
    }
  }

  private void note(int node, BitSet helps, BitSet harms, IntSet seen) {
    if (node > Diagrams.TRUE && seen.add(node)) {
      int variable = diagrams.variable(node);
      helps.set(
          variable,
          helps.get(variable) || !diagrams.implies(diagrams.high(node), diagrams.low(node)));
      harms.set(
          variable,
          harms.get(variable) || !diagrams.implies(diagrams.low(node), diagrams.high(node)));
      note(diagrams.low(node), helps, harms, seen);
      note(diagrams.high(node), helps, harms, seen);
    }
  }

  private Ltl withFixed(Ltl formula) {
    IntUnaryOperator fixing =
        walks.substitution(
            variable ->
                fixed.containsKey(variable)
                    ? (fixed.get(variable) ? Diagrams.TRUE : Diagrams.FALSE)
                    : diagrams.literal(variable, true));
    return factory.replaced(
        formula,
        part ->
            part.kind == Ltl.Kind.LETTERS
                ? factory.letters(fixing.applyAsInt(part.letters))
                : null);
  }
}
