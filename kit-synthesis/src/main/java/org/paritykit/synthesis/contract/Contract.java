package org.paritykit.synthesis.contract;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * A specification in LTL.
 *
 * @param text what it was read from
 * @param guarantees parts of the formula, by identity, each of which true may replace to ask for
 *     less
 */
public record Contract(
    WholeText text,
    TemporalFormula<String> formula,
    List<Premise> premises,
    List<Guarantee> guarantees) {
  /** Each takes a game of its own to judge. */
  private static final int MOST_PREMISES = 12;

  /**
   * A part of the formula.
   *
   * @param formula what it demands of a run: the part with the temporal operators around it
   * @param range where it is written
   * @param text how a person knows it
   */
  public record Guarantee(
      TemporalFormula<String> part,
      TemporalFormula<String> formula,
      TextRange range,
      Supplier<String> text) {}

  /**
   * Assumptions, and the offset at which they are written.
   *
   * @param withFalseConclusion the whole formula with false for all that depends on them, or null
   *     if they are those of just one of its conjuncts
   */
  public record Premise(
      TemporalFormula<String> formula,
      int offset,
      @Nullable TemporalFormula<String> withFalseConclusion) {}

  /** Takes the conjuncts of a formula for its guarantees, after any assumptions. */
  public static Contract of(WholeText text, TemporalFormula<String> formula) {
    List<Guarantee> guarantees = new ArrayList<>();
    boolean assumes = formula.operator() == TemporalOperator.IMPLIES;
    TemporalFormula<String> promised =
        new Conjuncts(null, () -> "", guarantees)
            .marked(assumes ? formula.operands().get(1) : formula, "", UnaryOperator.identity());
    List<Premise> premises = new ArrayList<>();
    addPremises(formula, List.of(), true, premises);
    return new Contract(
        text,
        assumes ? formula.operands().get(0).implies(promised) : promised,
        premises,
        guarantees);
  }

  /** Finds the p of {@code p -> q} and {@code !p || q}, in conjuncts and conclusions too. */
  private static void addPremises(
      TemporalFormula<String> formula,
      List<TemporalFormula<String>> outer,
      boolean isWhole,
      List<Premise> premises) {
    List<TemporalFormula<String>> operands = formula.operands();
    if (formula.operator() == TemporalOperator.AND) {
      for (TemporalFormula<String> operand : operands) {
        addPremises(operand, outer, false, premises);
      }
      return;
    }
    boolean isDisjunction =
        formula.operator() == TemporalOperator.OR
            && operands.size() == 2
            && operands.get(0).operator() == TemporalOperator.NOT;
    if ((formula.operator() != TemporalOperator.IMPLIES && !isDisjunction)
        || premises.size() == MOST_PREMISES) {
      return;
    }
    List<TemporalFormula<String>> all = new ArrayList<>(outer);
    all.add(isDisjunction ? operands.get(0).operands().get(0) : operands.get(0));
    TemporalFormula<String> assumed = TemporalFormula.of(TemporalOperator.AND, all);
    // Where no time passes, as in a -> b, the premise is a condition rather than an assumption.
    boolean mayBeEscaped = isWhole && !assumed.isStateFormula();
    premises.add(
        new Premise(assumed, formula.range().start(), mayBeEscaped ? assumed.not() : null));
    addPremises(operands.get(1), all, isWhole, premises);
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
