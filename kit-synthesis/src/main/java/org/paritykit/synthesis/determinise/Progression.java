package org.paritykit.synthesis.determinise;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.graph.Numbering;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.ltl.Ltl;

/**
 * What is left of a formula after a letter. A formula is kept as a decision diagram whose variables
 * come after the signals, and stand for a signal or a temporal formula so many steps ahead. So
 * formulas that are equal by the laws of propositions are one.
 */
final class Progression {
  private final Signals signals;
  private final Diagrams diagrams;
  private final Walks walks;

  /** Signals have no formula. */
  private record Meaning(@Nullable Ltl formula, int signal, int delay) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Meaning other
          && Objects.equals(formula, other.formula)
          && signal == other.signal
          && delay == other.delay;
    }

    @Override
    public int hashCode() {
      return (Objects.hashCode(formula) * 8191 + signal) * 8191 + delay;
    }
  }

  private final Numbering<Meaning> meanings = new Numbering<>();
  private final Long2IntOpenHashMap translations = new Long2IntOpenHashMap();
  private final Int2IntOpenHashMap expansions = new Int2IntOpenHashMap();
  private final IntUnaryOperator step;
  private final IntUnaryOperator safePart;

  Progression(Signals signals) {
    this.signals = signals;
    diagrams = signals.diagrams;
    walks = new Walks(diagrams);
    step = walks.substitution(this::expansion);
    safePart =
        walks.substitution(
            variable -> {
              Ltl formula = meaningOf(variable).formula;
              return formula == null || formula.isSafety
                  ? diagrams.literal(variable, true)
                  : Diagrams.FALSE;
            });
  }

  /** Returns the diagram of a formula. */
  int of(Ltl formula) {
    return delayed(formula, 0);
  }

  /** Returns a diagram that tests the signals first, and then is what is left of a formula. */
  int step(int formula) {
    return step.applyAsInt(formula);
  }

  /** Returns a formula with false for all that still has to end. */
  int safePart(int formula) {
    return safePart.applyAsInt(formula);
  }

  private Meaning meaningOf(int variable) {
    return meanings.objects().get(variable - signals.end);
  }

  private int literal(@Nullable Ltl formula, int signal, int delay) {
    return diagrams.literal(signals.end + meanings.add(new Meaning(formula, signal, delay)), true);
  }

  /** With a delay of -1, the formula speaks of the letter that is being read. */
  private int delayed(Ltl formula, int delay) {
    long key = (long) delay << 32 | formula.id;
    if (!translations.containsKey(key)) {
      translations.put(key, diagrams.keep(translation(formula, delay)));
    }
    return translations.get(key);
  }

  private int translation(Ltl formula, int delay) {
    return switch (formula.kind) {
      case LETTERS ->
          delay < 0
              ? formula.letters
              : walks
                  .substitution(signal -> literal(null, signal, delay))
                  .applyAsInt(formula.letters);
      case NEXT -> delayed(formula.left(), delay + 1);
      case AND, OR -> {
        int[] operands =
            formula.operands.stream().mapToInt(operand -> delayed(operand, delay)).toArray();
        int all = operands[operands.length - 1];
        for (int index = operands.length - 2; index >= 0; index--) {
          all =
              formula.kind == Ltl.Kind.AND
                  ? diagrams.and(all, operands[index])
                  : diagrams.or(all, operands[index]);
        }
        yield all;
      }
      default -> delay < 0 ? unfolded(formula) : literal(formula, 0, delay);
    };
  }

  private int unfolded(Ltl formula) {
    int again = literal(formula, 0, 0);
    int right = delayed(formula.right(), -1);
    return switch (formula.kind) {
      case EVENTUALLY -> diagrams.or(right, again);
      case ALWAYS -> diagrams.and(right, again);
      case UNTIL, WEAK_UNTIL ->
          diagrams.or(right, diagrams.and(delayed(formula.left(), -1), again));
      default -> diagrams.and(right, diagrams.or(delayed(formula.left(), -1), again));
    };
  }

  private int expansion(int variable) {
    if (!expansions.containsKey(variable)) {
      Meaning meaning = meaningOf(variable);
      int ofSignal =
          meaning.formula != null
              ? 0
              : meaning.delay == 0
                  ? diagrams.literal(meaning.signal, true)
                  : literal(null, meaning.signal, meaning.delay - 1);
      expansions.put(
          variable,
          meaning.formula == null
              ? diagrams.keep(ofSignal)
              : delayed(meaning.formula, meaning.delay - 1));
    }
    return expansions.get(variable);
  }
}
