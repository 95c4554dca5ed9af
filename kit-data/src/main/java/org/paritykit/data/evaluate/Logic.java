package org.paritykit.data.evaluate;

import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Kleene's logic on truths, each of which is true, false or {@link Unknown}. */
public final class Logic {
  private Logic() {}

  public static Value not(Value truth) {
    return truth.isDecided() ? Value.of(truth == Value.FALSE) : truth;
  }

  public static Value and(Value left, Value right) {
    return join(true, left, right);
  }

  public static Value or(Value left, Value right) {
    return join(false, left, right);
  }

  /** Returns the conjunction or the disjunction. */
  public static Value join(boolean isAnd, Value left, Value right) {
    if (left instanceof Unknown one && right instanceof Unknown other) {
      return one.orBetter(other);
    }
    return left == Value.of(isAnd) || right == Value.of(!isAnd) ? right : left;
  }

  static Value same(Value left, Value right) {
    if (left.isDecided()) {
      return left == Value.TRUE ? right : not(right);
    }
    return right.isDecided() ? left : and(left, right);
  }
}
