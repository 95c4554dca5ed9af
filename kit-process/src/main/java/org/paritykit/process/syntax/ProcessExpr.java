package org.paritykit.process.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Span;

/** A process expression as it is written. */
public sealed interface ProcessExpr {
  Span span();

  /** {@code delta}. */
  record Delta(Span span) implements ProcessExpr {}

  /** {@code tau}. */
  record Tau(Span span) implements ProcessExpr {}

  /** An action or a process, with its arguments. */
  record Use(Span span, String name, List<Expr> arguments) implements ProcessExpr {}

  /** {@code P(x = e)}, or {@code P()}. */
  record Assignment(Span span, String name, List<Span> parameters, List<Expr> values)
      implements ProcessExpr {}

  /** A whole chain of one of {@code + || . |}. */
  record Chain(Span span, String symbol, List<ProcessExpr> operands) implements ProcessExpr {}

  /** {@code sum variables. body}. */
  record Sum(Span span, List<Declared> variables, ProcessExpr body) implements ProcessExpr {}

  /** {@code condition -> then <> otherwise}. */
  record Condition(Span span, Expr condition, ProcessExpr then, @Nullable ProcessExpr otherwise)
      implements ProcessExpr {}

  /** One of {@code allow block hide rename comm}, with the entries of its set. */
  record Operation(Span span, String keyword, List<Entry> entries, ProcessExpr body)
      implements ProcessExpr {}

  /** {@code a | b -> c}, where only some operators have several names or a result. */
  record Entry(Span span, List<Span> names, @Nullable Span result) {}
}
