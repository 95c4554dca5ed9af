package org.paritykit.synthesis.contract;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * A specification in LTL.
 *
 * @param guarantees parts of the formula, by identity, each of which true may replace to ask for
 *     less
 */
public record Contract(TemporalFormula<String> formula, List<Guarantee> guarantees) {
  /** A part of the formula, and how a person knows it. */
  public record Guarantee(TemporalFormula<String> part, Supplier<String> text) {}

  /** Takes the conjuncts of a formula for its guarantees, after any assumptions. */
  public static Contract of(TemporalFormula<String> formula) {
    List<Guarantee> guarantees = new ArrayList<>();
    if (formula.operator() != TemporalOperator.IMPLIES) {
      return new Contract(marked(formula, "", () -> "", guarantees), guarantees);
    }
    return new Contract(
        formula
            .operands()
            .get(0)
            .implies(marked(formula.operands().get(1), "", () -> "", guarantees)),
        guarantees);
  }

  /**
   * Returns a formula in which each conjunct is an object of its own, and adds those to a list.
   *
   * @param prefix the operators that the formula stands under
   * @param place what comes before the text of each
   */
  public static TemporalFormula<String> marked(
      TemporalFormula<String> formula,
      String prefix,
      Supplier<String> place,
      List<Guarantee> guarantees) {
    TemporalOperator operator = formula.operator();
    if (operator == TemporalOperator.AND || operator == TemporalOperator.ALWAYS) {
      List<TemporalFormula<String>> operands = new ArrayList<>();
      for (TemporalFormula<String> operand : formula.operands()) {
        operands.add(
            marked(
                operand, operator == TemporalOperator.ALWAYS ? "G " : prefix, place, guarantees));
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
            own, () -> place.get() + prefix + (needsBrackets ? "(" + own + ")" : own.toString())));
    return own;
  }

  /** Returns the formula with just some of its guarantees. */
  public TemporalFormula<String> with(List<Guarantee> kept) {
    Set<TemporalFormula<String>> dropped = Sets.newIdentityHashSet();
    guarantees.forEach(guarantee -> dropped.add(guarantee.part));
    kept.forEach(guarantee -> dropped.remove(guarantee.part));
    return formula.rebuilt(
        part -> {
          if (dropped.contains(part)) {
            return TemporalFormula.constant(true);
          }
          return part.operator() == TemporalOperator.ATOM ? part : null;
        });
  }

  /**
   * Returns guarantees that conflict, and no longer do if any one is left out. All together must.
   */
  public List<Guarantee> leastConflict(Predicate<TemporalFormula<String>> isUnrealizable) {
    List<Guarantee> kept = guarantees;
    for (int size = Math.max(1, kept.size() / 2); size > 0; size /= 2) {
      for (int end = kept.size(); end > 0; end -= size) {
        List<Guarantee> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - size), end).clear();
        kept = !fewer.isEmpty() && isUnrealizable.test(with(fewer)) ? fewer : kept;
      }
    }
    return kept;
  }
}
