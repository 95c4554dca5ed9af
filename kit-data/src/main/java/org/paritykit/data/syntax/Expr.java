package org.paritykit.data.syntax;

import java.util.List;

/** A data expression as it is written. */
public sealed interface Expr {
  Span span();

  /** A variable, a constant, a function, {@code true} or {@code false}. */
  record Name(Span span, String name) implements Expr {}

  /** A number in decimal digits, without leading zeros. */
  record Numeral(Span span, String digits) implements Expr {}

  /** {@code function(arguments)}. */
  record Application(Span span, Expr function, List<Expr> arguments) implements Expr {}

  /**
   * A prefix or infix operator, or one of the bracketed forms named here. {@code &&} and {@code ||}
   * take a whole chain, and a bag takes each element followed by its count.
   */
  record Operation(Span span, String symbol, List<Expr> operands) implements Expr {
    public static final String LIST = "[..]";
    public static final String SET = "{..}";
    public static final String BAG = "{..:..}";
    public static final String UPDATE = "[..->..]";
  }

  /** A body with variables bound in it. */
  record Binding(Span span, BindingKind kind, List<Declared> variables, Expr body)
      implements Expr {}

  /** {@code body whr name = value, ... end}. */
  record Where(Span span, Expr body, List<String> names, List<Expr> values) implements Expr {}

  /** What a binding makes of its body. */
  enum BindingKind {
    FORALL,
    EXISTS,
    LAMBDA,
    COMPREHENSION
  }
}
