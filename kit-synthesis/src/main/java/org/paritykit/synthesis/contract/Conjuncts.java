package org.paritykit.synthesis.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.synthesis.contract.Contract.Guarantee;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Makes a guarantee of each conjunct of a formula, also under G.
 *
 * @param range where the formula is written, or null if each of its parts knows that itself
 * @param place what comes before the text of each guarantee
 * @param guarantees the list to which they are added
 */
public record Conjuncts(
    @Nullable TextRange range, Supplier<String> place, List<Guarantee> guarantees) {
  /**
   * Returns a formula in which each conjunct is an object of its own.
   *
   * @param prefix the operators that the formula stands under, as text
   * @param scope puts those operators around a formula
   */
  public TemporalFormula<String> marked(
      TemporalFormula<String> formula,
      String prefix,
      UnaryOperator<TemporalFormula<String>> scope) {
    TemporalOperator operator = formula.operator();
    if (operator == TemporalOperator.ALWAYS) {
      return marked(formula.operands().get(0), "G ", inner -> scope.apply(inner.always())).always();
    }
    if (operator == TemporalOperator.AND) {
      List<TemporalFormula<String>> operands = new ArrayList<>();
      for (TemporalFormula<String> operand : formula.operands()) {
        operands.add(marked(operand, prefix, scope));
      }
      return TemporalFormula.of(operator, operands);
    }
    TemporalFormula<String> own =
        operator == TemporalOperator.ATOM
            ? TemporalFormula.atom(formula.atom())
            : TemporalFormula.of(operator, formula.operands());
    boolean needsBrackets = !prefix.isEmpty() && own.operands().size() > 1;
    guarantees.add(
        new Guarantee(
            own,
            scope.apply(own),
            range != null ? range : formula.range(),
            () -> place.get() + prefix + (needsBrackets ? "(" + own + ")" : own.toString())));
    return own;
  }
}
