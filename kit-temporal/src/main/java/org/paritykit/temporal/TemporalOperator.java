package org.paritykit.temporal;

/** What stands at the top of a {@link TemporalFormula}. */
public enum TemporalOperator {
  /** Holds everywhere. */
  TRUE("true"),
  /** Holds nowhere. */
  FALSE("false"),
  /** Holds where its atom does. */
  ATOM(""),
  /** Its operand fails. */
  NOT("!"),
  /** All of two or more operands hold. */
  AND("&&"),
  /** One of two or more operands holds. */
  OR("||"),
  /** The left operand fails, or the right one holds. */
  IMPLIES("->"),
  /** Both operands hold, or neither does. */
  IFF("<->"),
  /** Just one of the two operands holds. */
  XOR("xor"),
  /** Its operand holds at the next point. */
  NEXT("X"),
  /** Its operand holds now or later. */
  EVENTUALLY("F"),
  /** Its operand holds from now on. */
  ALWAYS("G"),
  /** The right operand holds at some point, and the left one at all before it. */
  UNTIL("U"),
  /** As {@link #UNTIL}, or the left operand holds for ever. */
  WEAK_UNTIL("W"),
  /** The right operand holds for ever, or up to and including a point where the left one does. */
  RELEASE("R"),
  /** As {@link #RELEASE}, but that point must come. */
  STRONG_RELEASE("M"),
  /** Its operand holds on all runs from here. */
  ALL_RUNS("A"),
  /** Its operand holds on some run from here. */
  SOME_RUN("E");

  final String symbol;

  TemporalOperator(String symbol) {
    this.symbol = symbol;
  }

  /** {@return whether it speaks of the later points of one run} */
  public boolean isTemporal() {
    return compareTo(NEXT) >= 0 && compareTo(STRONG_RELEASE) <= 0;
  }

  /** {@return whether it chooses among runs} */
  public boolean isQuantifier() {
    return this == ALL_RUNS || this == SOME_RUN;
  }
}
