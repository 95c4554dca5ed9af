package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells out the functions that mCRL2 leaves in a label when it prints a set or a bag, such as
 * {@code @and_(f, g)(x)}.
 */
final class InternalNames {
  private final Span span;

  private InternalNames(Span span) {
    this.span = span;
  }

  /** Returns {@code function(arguments)}, in plain operators if the function is one of mCRL2's. */
  static Expr application(Span span, Expr function, List<Expr> arguments) {
    boolean combines = function instanceof Expr.Application;
    Expr head = combines ? ((Expr.Application) function).function() : function;
    Expr plain = null;
    if (function instanceof Expr.Name name
        && name.name().equals("@swap_zero")
        && arguments.size() == 2) {
      plain = new InternalNames(span).swapZero(arguments.get(0), arguments.get(1));
    }
    if (arguments.size() == 1 && head instanceof Expr.Name name && name.name().startsWith("@")) {
      List<Expr> results = new ArrayList<>();
      for (Expr inner : combines ? ((Expr.Application) function).arguments() : List.<Expr>of()) {
        results.add(application(span, inner, arguments));
      }
      plain = new InternalNames(span).combine(name.name(), results);
    }
    return plain != null ? plain : new Expr.Application(span, function, arguments);
  }

  private @Nullable Expr combine(String name, List<Expr> results) {
    return switch (name + "/" + results.size()) {
      case "@false_/0" -> new Expr.Name(span, "false");
      case "@true_/0" -> new Expr.Name(span, "true");
      case "@zero_/0" -> number("0");
      case "@one_/0" -> number("1");
      case "@not_/1" -> new Expr.Operation(span, "!", results);
      case "@and_/2" -> new Expr.Operation(span, "&&", results);
      case "@or_/2" -> new Expr.Operation(span, "||", results);
      case "@add_/2" -> new Expr.Operation(span, "+", results);
      case "@min_/2" -> call("min", results);
      case "@monus_/2" -> call("max", List.of(number("0"), new Expr.Operation(span, "-", results)));
      case "@Nat2Bool_/1" -> new Expr.Operation(span, ">", List.of(results.get(0), number("0")));
      case "@Bool2Nat_/1" -> call("if", List.of(results.get(0), number("1"), number("0")));
      default -> null;
    };
  }

  /** A bag's exceptions hold the usual count where they mean 0, and 0 where they mean the usual. */
  private Expr swapZero(Expr usual, Expr stored) {
    Expr isZero = new Expr.Operation(span, "==", List.of(stored, number("0")));
    Expr isUsual = new Expr.Operation(span, "==", List.of(stored, usual));
    return call("if", List.of(isZero, usual, call("if", List.of(isUsual, number("0"), stored))));
  }

  private Expr number(String digits) {
    return new Expr.Numeral(span, digits);
  }

  private Expr call(String function, List<Expr> arguments) {
    return new Expr.Application(span, new Expr.Name(span, function), arguments);
  }
}
