package org.paritykit.mucalc.vacuity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** The left side of an implication, or the first so many parts of the path of a box. */
final class Premise {
  /** The premise that must be met before this one can be. */
  final @Nullable Premise outer;

  /** The implication or the box. */
  final StateFormula owner;

  /** Empty for an implication. */
  final List<RegularFormula> path;

  boolean isMet;

  Premise(@Nullable Premise outer, StateFormula owner, List<RegularFormula> path) {
    this.outer = outer;
    this.owner = owner;
    this.path = path;
  }

  /** Returns the whole formula, made to say that this premise is never met. */
  ParsedFormula denied(ParsedFormula whole) {
    return new ParsedFormula(
        denied(whole.formula()),
        whole.declarations(),
        whole.levels() + path.size(),
        List.of(),
        List.of());
  }

  @SuppressWarnings("ReferenceEquality") // One occurrence is meant.
  private StateFormula denied(StateFormula part) {
    Span span = part.span();
    if (part instanceof StateFormula.Not not) {
      return new StateFormula.Not(span, denied(not.operand()));
    }
    if (part instanceof StateFormula.Chain chain) {
      List<StateFormula> operands = new ArrayList<>();
      for (StateFormula operand : chain.operands()) {
        boolean isConclusion = part == owner && operands.size() == chain.operands().size() - 1;
        operands.add(isConclusion ? constant(false) : denied(operand));
      }
      return new StateFormula.Chain(span, chain.connective(), operands);
    }
    if (part instanceof StateFormula.Modality modality) {
      if (part != owner) {
        return new StateFormula.Modality(
            span, modality.isBox(), modality.path(), denied(modality.operand()));
      }
      // A diamond has premises where it is negated.
      StateFormula never = constant(!modality.isBox());
      for (int index = path.size() - 1; index >= 0; index--) {
        never = new StateFormula.Modality(span, modality.isBox(), path.get(index), never);
      }
      return never;
    }
    if (part instanceof StateFormula.Quantifier all) {
      return new StateFormula.Quantifier(
          span, all.isUniversal(), all.variables(), denied(all.body()));
    }
    if (part instanceof StateFormula.Fixpoint fixpoint) {
      return new StateFormula.Fixpoint(
          span,
          fixpoint.isGreatest(),
          fixpoint.name(),
          fixpoint.parameters(),
          fixpoint.initialValues(),
          denied(fixpoint.body()));
    }
    return part;
  }

  /** Subformulas are shared by their text, so a constant needs that of its value. */
  private static StateFormula constant(boolean value) {
    String text = String.valueOf(value);
    return new StateFormula.Constant(new Span(WholeText.of(text, text), 0, text.length()), value);
  }

  Diagnostic warning() {
    String start = "vacuity: the formula holds for an empty reason, as ";
    if (owner instanceof StateFormula.Chain chain) {
      List<StateFormula> operands = chain.operands();
      return new Diagnostic(
          operands.get(0).span().location(),
          start
              + "it would with false in place of "
              + operands.get(operands.size() - 1).span().quoted(),
          "What stands before that settles it wherever it would matter.");
    }
    Span last = path.get(path.size() - 1).span();
    return new Diagnostic(
        last.location(),
        start + last.quoted() + " never happens where it would matter",
        "So what the formula says of the steps after it has not been put to the test.");
  }
}
