package org.paritykit.mucalc.parse;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.mucalc.syntax.Connective;

/**
 * The part of the grammar that state and action formulas share. A level is the ordinal of a {@link
 * Connective}, or {@link #PREFIX}.
 *
 * @param <T> the tree that is built
 */
abstract class ConnectiveParser<T> {
  static final int PREFIX = 3;
  private static final Connective[] CONNECTIVES = Connective.values();

  final Tokens tokens;
  final Reach reach;
  final ExprParser data;
  final SortParser sorts;

  ConnectiveParser(Tokens tokens, Reach reach) {
    this.tokens = tokens;
    this.reach = reach;
    this.data = new ExprParser(tokens, reach);
    this.sorts = new SortParser(tokens);
  }

  /** Reads what has no connective on top, within an operand of the given level. */
  abstract T unit(int operandLevel);

  abstract T chain(Span span, Connective connective, List<T> operands);

  final T connectives() {
    return connectives(0, 0);
  }

  private T connectives(int level, int operandLevel) {
    if (level == PREFIX) {
      return unit(operandLevel);
    }
    int start = tokens.start();
    T first = connectives(level + 1, operandLevel);
    Connective connective = CONNECTIVES[level];
    if (!tokens.at(connective.symbol())) {
      return first;
    }
    List<T> operands = new ArrayList<>();
    operands.add(first);
    while (tokens.accept(connective.symbol())) {
      operands.add(connectives(level + 1, level));
    }
    return chain(tokens.spanFrom(start), connective, operands);
  }

  /** Reads the operand of a prefix operator. */
  final T prefixOperand() {
    tokens.enter();
    T operand = unit(PREFIX);
    tokens.leave();
    return operand;
  }

  /** Reads the dot and the body of the binder that starts at an offset. */
  final T body(int start, int operandLevel) {
    tokens.expect(".");
    tokens.enter();
    int level = reach.bodyLevel(operandLevel);
    T body = connectives(level, level);
    tokens.leave();
    boolean operatorFollows = tokens.at("&&") || tokens.at("||") || tokens.at("=>");
    reach.note(tokens.spanFrom(start), operandLevel, operatorFollows);
    return body;
  }

  /** Reads the brackets after {@code val}. */
  final Expr condition() {
    int opened = tokens.start();
    tokens.expect("(");
    Expr condition = data.expression();
    tokens.close(")", opened);
    return condition;
  }

  final void refuseTime() {
    if (tokens.at("@") || tokens.at("delay") || tokens.at("yaled")) {
      throw tokens.error(
          "the timed operator '" + tokens.token() + "' is not supported",
          "Transition systems have no time here; leave it out.");
    }
  }
}
