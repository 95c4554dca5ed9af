package org.paritykit.synthesis.contract;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.IdentityHashMap;
import java.util.Set;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Evaluates a formula on the runs in which all inputs are always on, or always off. Every step is
 * then alike, so no automaton is needed. Most assumptions hold on one of them.
 */
public final class ConstantInputs {
  /** In this order, a conjunction is the least of its operands and a disjunction the greatest. */
  private static final int FAILS = -1;

  private static final int DEPENDS_ON_OUTPUTS = 0;
  private static final int HOLDS = 1;

  private ConstantInputs() {}

  /** Returns true only if such inputs satisfy a formula whatever the outputs are. */
  public static boolean satisfy(TemporalFormula<String> formula, Set<String> outputs) {
    return value(formula, outputs, HOLDS) == HOLDS || value(formula, outputs, FAILS) == HOLDS;
  }

  private static int value(TemporalFormula<String> formula, Set<String> outputs, int ofInputs) {
    IdentityHashMap<TemporalFormula<String>, Integer> values = new IdentityHashMap<>();
    for (TemporalFormula<String> part : formula.parts()) {
      int[] operands = new int[part.operands().size()];
      for (int index = 0; index < operands.length; index++) {
        operands[index] = requireNonNull(values.get(part.operands().get(index)));
      }
      values.put(
          part,
          part.operator() != TemporalOperator.ATOM
              ? applied(part.operator(), operands)
              : outputs.contains(part.atom()) ? DEPENDS_ON_OUTPUTS : ofInputs);
    }
    return requireNonNull(values.get(formula));
  }

  private static int applied(TemporalOperator operator, int[] operands) {
    return switch (operator) {
      case TRUE -> HOLDS;
      case FALSE -> FAILS;
      case NOT -> -operands[0];
      case AND, STRONG_RELEASE -> Ints.min(operands);
      case OR, WEAK_UNTIL -> Ints.max(operands);
      case IMPLIES -> Math.max(-operands[0], operands[1]);
      case IFF -> operands[0] * operands[1];
      case XOR -> -operands[0] * operands[1];
      default -> operands[operands.length - 1];
    };
  }
}
