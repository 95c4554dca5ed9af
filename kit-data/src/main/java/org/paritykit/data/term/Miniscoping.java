package org.paritykit.data.term;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pushes a quantifier inwards through conjunctions and disjunctions, so that it covers as little as
 * it can: {@code forall x. p(x) && (q || r(x))} becomes {@code (forall x. p(x)) && (q || forall x.
 * r(x))}. This keeps the meaning since no sort is empty.
 *
 * <p>A subclass says what the formulas of its logic are, and may take the quantifier further where
 * the connectives end. The comments speak of {@code forall}; {@code exists} is its dual.
 *
 * @param <F> formulas
 * @param <V> variables
 * @param <T> the text that a formula stands for, which messages and explanations quote
 */
public abstract class Miniscoping<F, V, T> {
  protected final boolean isUniversal;

  protected Miniscoping(boolean isUniversal) {
    this.isUniversal = isUniversal;
  }

  /** Returns {@code forall variables. body}. */
  public F quantify(T text, List<V> variables, F body) {
    List<V> used = usedIn(body, variables);
    if (used.isEmpty()) {
      return body;
    }
    List<F> parts = new ArrayList<>();
    List<F> conjuncts = operands(body, isUniversal);
    if (conjuncts != null) {
      for (F conjunct : conjuncts) {
        parts.add(quantify(textOf(conjunct, text), used, conjunct));
      }
      return junction(text, isUniversal, parts);
    }
    List<F> covered = new ArrayList<>();
    List<F> disjuncts = operands(body, !isUniversal);
    for (F disjunct : disjuncts == null ? List.of(body) : disjuncts) {
      (usedIn(disjunct, used).isEmpty() ? parts : covered).add(disjunct);
    }
    if (parts.isEmpty() || !isWorthSeparating(covered)) {
      return bind(text, used, body);
    }
    T inner = partOf(text);
    parts.add(quantify(inner, used, junction(inner, !isUniversal, covered)));
    return junction(inner, !isUniversal, parts);
  }

  /** Returns those of some variables that are free in a formula, in their order. */
  protected abstract List<V> usedIn(F formula, List<V> variables);

  /** Returns the operands of a conjunction or of a disjunction; null if the formula is not one. */
  protected abstract @Nullable List<F> operands(F formula, boolean isAnd);

  protected abstract F junction(T text, boolean isAnd, List<F> operands);

  /** Quantifies a body that uses all the variables, and that the connectives take no further. */
  protected abstract F bind(T text, List<V> variables, F body);

  /** Tells whether to take the disjuncts that use the variables apart from the others. */
  protected boolean isWorthSeparating(List<F> disjuncts) {
    return true;
  }

  /** Returns the text for the copy of a quantifier that goes to one conjunct. */
  protected T textOf(F conjunct, T quantifier) {
    return quantifier;
  }

  /** Returns the text for a formula that stands for only a part of a quantifier. */
  protected T partOf(T quantifier) {
    return quantifier;
  }
}
