package org.paritykit.data.compile;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Operator;
import org.paritykit.data.value.Value;

/**
 * Reads off a condition which {@link Value#tag} some slots must have, if they have one at all: with
 * any other, a conjunct such as {@code s == 3} or {@code !done} is false, and so is the whole.
 */
public final class NeededTags {
  private NeededTags() {}

  /** Adds the tags by their slots. */
  public static void add(Code condition, Int2IntMap needs) {
    if (condition instanceof TieredCode whole) {
      add(whole.code, needs);
    } else if (condition instanceof LogicCode.Junction junction && junction.neutral == Value.TRUE) {
      for (Code operand : junction.operands) {
        add(operand, needs);
      }
    } else if (condition instanceof LogicCode.Not not) {
      need(not.operand, Value.FALSE, needs);
    } else if (condition instanceof LogicCode.Equal test && test.isEqual) {
      need(test.left, test.right.known, needs);
      need(test.right, test.left.known, needs);
    } else if (condition instanceof NumberCode.Comparison test && test.operator == Operator.EQUAL) {
      need(test.left, test.right.known, needs);
      need(test.right, test.left.known, needs);
    } else {
      need(condition, Value.TRUE, needs);
    }
  }

  private static void need(Code variable, @Nullable Value constant, Int2IntMap needs) {
    if (variable.slot >= 0 && constant != null && constant.isExact && constant.tag >= 0) {
      needs.putIfAbsent(variable.slot, constant.tag);
    }
  }
}
