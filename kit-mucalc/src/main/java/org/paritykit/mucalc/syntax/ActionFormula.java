package org.paritykit.mucalc.syntax;

import java.util.List;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;

/** A set of labels. */
public sealed interface ActionFormula extends RegularFormula {

  /** {@code true} or {@code false}. */
  record Constant(Span span, boolean value) implements ActionFormula {}

  /** {@code val(condition)}. */
  record Condition(Span span, Expr condition) implements ActionFormula {}

  /** {@code !operand}. */
  record Not(Span span, ActionFormula operand) implements ActionFormula {}

  /** A whole chain of one connective. */
  record Chain(Span span, Connective connective, List<ActionFormula> operands)
      implements ActionFormula {}

  /** {@code forall} or {@code exists}. */
  record Quantifier(Span span, boolean isUniversal, List<Declared> variables, ActionFormula body)
      implements ActionFormula {}

  /** {@code tau}. */
  record Hidden(Span span) implements ActionFormula {}

  /** {@code "label"}. */
  record Quoted(Span span, String label) implements ActionFormula {}

  /** A regular expression in single quotes. */
  record Regex(Span span, com.google.re2j.Pattern pattern) implements ActionFormula {}

  /** {@code a(1) | b}: one action or several at once. */
  record MultiAction(Span span, List<Part> parts) implements ActionFormula {}

  /** One action of a multi-action. */
  record Part(Span span, String name, List<Expr> arguments) {}
}
