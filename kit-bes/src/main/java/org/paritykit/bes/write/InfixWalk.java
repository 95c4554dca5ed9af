package org.paritykit.bes.write;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.RightSideWalk;

/** Prints right sides with infix operators, and brackets around every nested one. */
final class InfixWalk extends RightSideWalk {
  /** How a format writes operators and constants, and whether it brackets a whole side too. */
  record Notation(String and, String or, String truth, String falsity, boolean outerBrackets) {
    static final Notation MCRL2 = new Notation(" && ", " || ", "true", "false", false);
    static final Notation CWI = new Notation("&", "|", "T", "F", true);

    /** Returns a node's operator, or the constant that it is. */
    String symbol(Equations rows, int node) {
      boolean conjunction = rows.operators[node] == Equations.AND;
      if (rows.width(node) == 0) {
        return conjunction ? truth : falsity;
      }
      return conjunction ? and : or;
    }
  }

  private final Notation notation;
  private final IntFunction<String> names;
  private final Consumer<String> out;

  InfixWalk(
      Equations equations, Notation notation, IntFunction<String> names, Consumer<String> out) {
    super(equations);
    this.notation = notation;
    this.names = names;
    this.out = out;
  }

  @Override
  protected void variable(int equation) {
    out.accept(names.apply(equation));
  }

  @Override
  protected void open(int node) {
    if (equations.width(node) == 0) {
      out.accept(notation.symbol(equations, node));
    } else if (hasBrackets(node)) {
      out.accept("(");
    }
  }

  @Override
  protected void between(int node) {
    out.accept(notation.symbol(equations, node));
  }

  @Override
  protected void close(int node) {
    if (hasBrackets(node)) {
      out.accept(")");
    }
  }

  private boolean hasBrackets(int node) {
    return equations.width(node) > 1 && (notation.outerBrackets || !equations.isEquation(node));
  }
}
