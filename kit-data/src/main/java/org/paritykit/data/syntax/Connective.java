package org.paritykit.data.syntax;

/** The connectives of formulas and of equations, loosest first. */
public enum Connective {
  /** All operands but the last are premises. */
  IMPLIES("=>"),
  OR("||"),
  AND("&&");

  private final String symbol;

  Connective(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Returns whether one of so many operands counts negatively. */
  public boolean negates(int operand, int count) {
    return this == IMPLIES && operand < count - 1;
  }
}
