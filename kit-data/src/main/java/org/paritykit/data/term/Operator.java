package org.paritykit.data.term;

import org.paritykit.data.syntax.Expr;

/** What the data language itself can do, and how it is written. */
public enum Operator {
  TRUE("true"),
  FALSE("false"),
  NOT("!"),
  AND("&&"),
  OR("||"),
  IMPLIES("=>"),
  IF("if"),
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  UPDATE(Expr.Operation.UPDATE),

  NEGATE("-"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  DIV("div"),
  MOD("mod"),
  MIN("min"),
  MAX("max"),
  ABS("abs"),
  SUCC("succ"),
  PRED("pred"),
  EXP("exp"),
  SQRT("sqrt"),
  FLOOR("floor"),
  CEIL("ceil"),
  ROUND("round"),
  /** From one numeric sort to another, as {@code Int2Nat}. */
  CAST("2"),

  LIST(Expr.Operation.LIST),
  PREPEND("|>"),
  APPEND("<|"),
  CONCATENATE("++"),
  INDEX("."),
  LENGTH("#"),
  HEAD("head"),
  TAIL("tail"),
  RHEAD("rhead"),
  RTAIL("rtail"),
  IN_LIST("in"),

  SET(Expr.Operation.SET),
  /** A comprehension, whose operand is a lambda. */
  SET_OF(""),
  IN_SET("in"),
  COMPLEMENT("!"),
  UNION("+"),
  INTERSECTION("*"),
  DIFFERENCE("-"),
  SIZE("#"),
  PICK("pick"),
  BAG_TO_SET("Bag2Set"),

  /** Its operands are the elements, and then their counts. */
  BAG(Expr.Operation.BAG),
  BAG_OF(""),
  COUNT("count"),
  IN_BAG("in"),
  BAG_SUM("+"),
  BAG_MIN("*"),
  BAG_MINUS("-"),
  SET_TO_BAG("Set2Bag");

  public final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public boolean isOnNumbers() {
    return isBetween(NEGATE, CAST);
  }

  public boolean isOnLists() {
    return isBetween(LIST, IN_LIST);
  }

  public boolean isOnSets() {
    return isBetween(SET, BAG_TO_SET);
  }

  public boolean isComparison() {
    return isBetween(EQUAL, AT_MOST);
  }

  /** Returns whether it has no value for some operands. */
  public boolean isPartial() {
    return switch (this) {
      case DIVIDE, EXP, CAST, INDEX, HEAD, TAIL, RHEAD, RTAIL, PICK -> true;
      default -> false;
    };
  }

  private boolean isBetween(Operator first, Operator last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
