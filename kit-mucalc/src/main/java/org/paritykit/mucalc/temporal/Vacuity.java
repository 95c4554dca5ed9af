package org.paritykit.mucalc.temporal;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** Finds out whether a formula holds for an empty reason, such as a request that never comes. */
public final class Vacuity {
  /** Each takes a check of its own, so only the outermost few are tried. */
  private static final int MOST_IMPLICATIONS = 12;

  /** Each check translates the whole formula again, so a very long one gets fewer. */
  private static final int MOST_PARTS = 20_000;

  private Vacuity() {}

  /**
   * Looks for an implication whose conclusion might as well be false.
   *
   * @param isSureToHold checks a stronger formula, and says no if that takes too long
   */
  public static @Nullable Diagnostic find(Property property, Predicate<Property> isSureToHold) {
    record Part(TemporalFormula<Observation> formula, boolean isPositive) {}
    int mostTried = Math.min(MOST_IMPLICATIONS, 1 + MOST_PARTS / property.root.parts().size());
    Deque<Part> pending = new ArrayDeque<>(List.of(new Part(property.root, true)));
    Set<TemporalFormula<Observation>> seen = Sets.newIdentityHashSet();
    for (int tried = 0; !pending.isEmpty() && tried < mostTried; ) {
      Part part = pending.remove();
      TemporalOperator operator = part.formula.operator();
      List<TemporalFormula<Observation>> operands = part.formula.operands();
      if (!seen.add(part.formula)
          || operator == TemporalOperator.IFF
          || operator == TemporalOperator.XOR) {
        continue;
      }
      TemporalFormula<Observation> premise = part.isPositive ? premiseOf(part.formula) : null;
      if (premise != null) {
        tried++;
        if (isSureToHold.test(property.with(operands.get(1), false))) {
          return new Diagnostic(
              property.span(premise).location(),
              "vacuity: the formula holds for an empty reason, as it would with false in place of "
                  + property.span(operands.get(1)).quoted(),
              "Its premise "
                  + property.span(premise).quoted()
                  + " is never met where that would matter.");
        }
      }
      for (int index = 0; index < operands.size(); index++) {
        boolean isNegated =
            operator == TemporalOperator.NOT
                || (operator == TemporalOperator.IMPLIES && index == 0);
        pending.add(new Part(operands.get(index), part.isPositive != isNegated));
      }
    }
    return null;
  }

  /** Returns the p of {@code p -> q} or {@code !p || q}. */
  private static @Nullable TemporalFormula<Observation> premiseOf(
      TemporalFormula<Observation> formula) {
    List<TemporalFormula<Observation>> operands = formula.operands();
    if (operands.size() != 2
        || Property.isBinder(formula)
        || operands.get(1).operator() == TemporalOperator.FALSE) {
      return null;
    }
    if (formula.operator() == TemporalOperator.OR
        && operands.get(0).operator() == TemporalOperator.NOT) {
      return operands.get(0).operands().get(0);
    }
    return formula.operator() == TemporalOperator.IMPLIES ? operands.get(0) : null;
  }
}
