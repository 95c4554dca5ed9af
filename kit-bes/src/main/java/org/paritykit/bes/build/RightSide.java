package org.paritykit.bes.build;

import static org.paritykit.bes.rows.Equations.AND;
import static org.paritykit.bes.rows.Equations.OR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * One right side in postfix order, reused from equation to equation. Postfix order lets a parser
 * negate the left side of an implication after it has read it.
 */
public final class RightSide {
  /** What {@link #normalize} returns when no variable is negated. */
  public static final int MONOTONE = -1;

  static final byte VARIABLE = 2;
  private static final byte NOT = 3;
  private static final byte DISSOLVED = 4;
  private static final int NO_PARENT = -1;

  /** For each item: an operator of the rows, or one of the kinds above. */
  byte[] kinds = new byte[16];

  /** For each item: a variable's symbol, or an operator's number of operands. */
  int[] values = new int[16];

  int size;

  /** The operator that no other encloses, if there is one. Set by {@link #normalize}. */
  int root;

  private int variableCount;

  /** For each operator whose operands are being visited: negation, parent, operands left. */
  private final IntArrayList pending = new IntArrayList();

  /** Appends a variable, and returns its item. */
  public int variable(int symbol) {
    variableCount++;
    return append(VARIABLE, symbol);
  }

  public void constant(boolean value) {
    append(value ? AND : OR, 0);
  }

  /** Negates the last expression. */
  public void not() {
    append(NOT, 1);
  }

  /** Joins the last {@code count} expressions with an operator. */
  public void join(byte operator, int count) {
    if (count != 1) {
      append(operator, count);
    }
  }

  /** Returns the number of items, which is at least the number of operands that they make. */
  public int size() {
    return size;
  }

  public int symbolAt(int item) {
    return values[item];
  }

  private int append(byte kind, int value) {
    if (size == kinds.length) {
      int capacity = (int) Math.min(2L * size, Integer.MAX_VALUE - 8);
      kinds = Arrays.copyOf(kinds, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    kinds[size] = kind;
    values[size] = value;
    return size++;
  }

  public void clear() {
    size = 0;
    variableCount = 0;
  }

  /** Tells whether this is a variable, or one operator over variables. */
  boolean isFlat() {
    return size == variableCount || (size == variableCount + 1 && kinds[size - 1] <= AND);
  }

  int variableCount() {
    return variableCount;
  }

  /**
   * Pushes negations inward, and dissolves each operator that an equal one encloses.
   *
   * @return the item of the leftmost variable that is left negated, or {@link #MONOTONE}
   */
  public int normalize() {
    if (isFlat()) {
      root = size == variableCount ? NO_PARENT : size - 1;
      return MONOTONE;
    }
    root = NO_PARENT;
    int negatedVariable = MONOTONE;
    expect(1, 0, NO_PARENT);
    for (int item = size - 1; item >= 0; item--) {
      int left = pending.popInt();
      int parent = pending.popInt();
      int negated = pending.popInt();
      expect(left - 1, negated, parent);
      if (kinds[item] == NOT) {
        expect(1, negated ^ 1, parent);
      } else if (kinds[item] != VARIABLE) {
        normalizeOperator(item, negated, parent);
      } else {
        negatedVariable = negated == 1 ? item : negatedVariable;
        countOperandOf(parent);
      }
    }
    return negatedVariable;
  }

  private void normalizeOperator(int item, int negated, int parent) {
    byte operator = (byte) (kinds[item] ^ negated);
    if (parent != NO_PARENT && kinds[parent] == operator) {
      kinds[item] = DISSOLVED;
      expect(values[item], negated, parent);
      return;
    }
    expect(values[item], negated, item);
    kinds[item] = operator;
    values[item] = 0;
    countOperandOf(parent);
    root = parent == NO_PARENT ? item : root;
  }

  private void countOperandOf(int parent) {
    if (parent != NO_PARENT) {
      values[parent]++;
    }
  }

  private void expect(int operands, int negated, int parent) {
    if (operands > 0) {
      pending.push(negated);
      pending.push(parent);
      pending.push(operands);
    }
  }

  /** Returns the outermost operator; either will do for a lone variable. */
  byte rootOperator() {
    return root == NO_PARENT ? OR : kinds[root];
  }
}
