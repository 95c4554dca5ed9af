package org.paritykit.mucalc.syntax;

import java.util.List;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;

/** A formula that holds or fails in a state. */
public sealed interface StateFormula {
  Span span();

  /** {@code true} or {@code false}. */
  record Constant(Span span, boolean value) implements StateFormula {}

  /** {@code val(condition)}. */
  record Condition(Span span, Expr condition) implements StateFormula {}

  /** {@code !operand}. */
  record Not(Span span, StateFormula operand) implements StateFormula {}

  /** A whole chain of one connective. */
  record Chain(Span span, Connective connective, List<StateFormula> operands)
      implements StateFormula {}

  /** {@code [path]operand} or {@code <path>operand}. */
  record Modality(Span span, boolean isBox, RegularFormula path, StateFormula operand)
      implements StateFormula {}

  /** {@code forall} or {@code exists}. */
  record Quantifier(Span span, boolean isUniversal, List<Declared> variables, StateFormula body)
      implements StateFormula {}

  /** {@code mu} or {@code nu}, with an initial value for each parameter. */
  record Fixpoint(
      Span span,
      boolean isGreatest,
      String name,
      List<Declared> parameters,
      List<Expr> initialValues,
      StateFormula body)
      implements StateFormula {}

  /** The variable of a fixpoint. */
  record Recursion(Span span, String name, List<Expr> arguments) implements StateFormula {}
}
