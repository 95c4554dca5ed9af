package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * The part of the grammar that state formulas, action formulas and the right sides of equations
 * share. A level is the ordinal of a {@link Connective}, or {@link #PREFIX}.
 *
 * @param <T> the tree that is built
 */
public abstract class ConnectiveParser<T> {
  protected static final int PREFIX = 3;
  private static final Connective[] CONNECTIVES = Connective.values();

  protected final Tokens tokens;
  protected final Reach reach;
  protected final ExprParser data;
  protected final SortParser sorts;

  protected ConnectiveParser(Tokens tokens, Reach reach) {
    this.tokens = tokens;
    this.reach = reach;
    this.data = new ExprParser(tokens, reach);
    this.sorts = new SortParser(tokens);
  }

  /** Reads what has no connective on top, within an operand of the given level. */
  protected abstract T unit(int operandLevel);

  protected abstract T chain(Span span, Connective connective, List<T> operands);

  public final T connectives() {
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
  protected final T prefixOperand() {
    tokens.enter();
    T operand = unit(PREFIX);
    tokens.leave();
    return operand;
  }

  /** Reads the dot and the body of the binder that starts at an offset. */
  protected final T body(int start, int operandLevel) {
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
  protected final Expr condition() {
    int opened = tokens.start();
    tokens.expect("(");
    Expr condition = data.expression();
    tokens.close(")", opened);
    return condition;
  }

  protected final void refuseTime() {
    if (tokens.at("@") || tokens.at("delay") || tokens.at("yaled")) {
      throw tokens.error(
          "the timed operator '" + tokens.token() + "' is not supported",
          "Transition systems have no time here; leave it out.");
    }
  }
}
