package org.paritykit.bes.predicate;

import java.util.List;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;

/** A right side as it is written. */
public sealed interface WrittenSide {
  /** An instance of an equation, or else a data expression that stands without {@code val}. */
  record Call(Span span, Span name, List<Expr> arguments) implements WrittenSide {}

  /** {@code val(condition)}, {@code true} or {@code false}. */
  record Data(Expr condition) implements WrittenSide {}

  /** {@code !operand}. */
  record Negation(WrittenSide operand) implements WrittenSide {}

  /** Two operands or more, with one connective between them. */
  record Chain(Connective connective, List<WrittenSide> operands) implements WrittenSide {}

  /** {@code forall} or {@code exists}. */
  record Binder(Span span, boolean isUniversal, List<Declared> variables, WrittenSide body)
      implements WrittenSide {}
}
