package org.paritykit.data.evaluate;

import java.util.Arrays;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * What mCRL2 makes of a term without a value, such as {@code head([])}. Some of its rules hold for
 * any operand, and so they can make the condition of an equation true. Where that is sure, the
 * result is mCRL2's; where it may be, the result says so, and no other equation is taken instead.
 */
final class Undefined {
  private Undefined() {}

  /** Returns the result of a comparison of numbers that has none of its own. */
  static Value less(Value left, Value right, boolean orEqual, Unknown why) {
    boolean isOnLeft = right.head instanceof Rational;
    Value operand = isOnLeft ? left : right;
    Value constant = isOnLeft ? right : left;
    if (why.undefined == null || constant.small == Value.NOT_SMALL) {
      return equal(left, right, why);
    }
    Sort sort = operand.head instanceof Mapping function ? function.result : null;
    // As in 0 <= n and n < 0, the least value of the sort is then enough to decide.
    boolean takesLeast = isOnLeft != orEqual;
    int least = Sort.POS.equals(sort) || (sort == null && takesLeast) ? 1 : 0;
    if ((sort != null && !sort.fits(Sort.NAT)) || constant.small >= least + (takesLeast ? 1 : 0)) {
      return why;
    }
    return sort == null || (!takesLeast && constant.small == 0)
        ? why.doubted()
        : Value.of(!isOnLeft);
  }

  static Unknown equal(Value left, Value right, Unknown why) {
    boolean mayBeSame = left instanceof Unknown && right instanceof Unknown;
    return mayBeSame || isNegative(left) || isNegative(right) ? why.doubted() : why;
  }

  private static boolean isNegative(Value value) {
    return value.head instanceof Rational number && number.signum() < 0;
  }

  /** Returns the unknown result of any other standard operation. */
  static Unknown after(Operator operator, Value[] operands, Unknown why) {
    boolean hasRule =
        switch (operator) {
          case ABS, EXP, CAST -> true;
          case ADD -> operands[1].small == 1;
          default -> !operator.isOnNumbers() && !operator.isComparison() && operands.length > 1;
        };
    return hasRule && Arrays.stream(operands).anyMatch(one -> !one.isExact) ? why.doubted() : why;
  }
}
