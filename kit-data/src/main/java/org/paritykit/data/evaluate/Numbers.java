package org.paritykit.data.evaluate;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Estimate;
import org.paritykit.data.value.Range;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Limit;

/** Exact arithmetic, and what can be said of it when an operand is only known to lie in a range. */
public final class Numbers {
  private static final int MOST_BITS = 1 << 20;
  private static final Rational HALF = Rational.ONE.over(Rational.of(2));

  private final Evaluator evaluator;

  Numbers(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  private Value of(int number) {
    return evaluator.values.number(number);
  }

  public Value apply(Operator operator, Value[] operands, Sort sort) {
    Value first = operands[0];
    Value last = operands[operands.length - 1];
    return switch (operator) {
      case NEGATE -> apply(Operator.SUBTRACT, new Value[] {of(0), first}, sort);
      case SUCC -> apply(Operator.ADD, new Value[] {first, of(1)}, sort);
      case PRED -> apply(Operator.SUBTRACT, new Value[] {first, of(1)}, sort);
      case MIN -> choose(less(first, last, true), first, last);
      case MAX -> choose(less(first, last, true), last, first);
      case ABS -> choose(less(first, of(0), false), apply(Operator.NEGATE, operands, sort), first);
      case CAST -> {
        Value isIn = isIn(first, sort);
        yield isIn == Value.FALSE
            ? evaluator.values.undefined(
                (first.head instanceof Rational number && number.isInteger() ? "Int2" : "Real2")
                    + sort,
                first)
            : choose(isIn, first, first);
      }
      default ->
          first.head instanceof Rational left && last.head instanceof Rational right
              ? exactly(operator, left, right, operands)
              : roughly(operator, first, last);
    };
  }

  private static Value choose(Value truth, Value ifTrue, Value ifFalse) {
    if (!truth.isDecided()) {
      return truth;
    }
    return truth == Value.TRUE ? ifTrue : ifFalse;
  }

  private Value exactly(Operator operator, Rational left, Rational right, Value[] operands) {
    spendOn((long) left.bits() + right.bits());
    Rational result =
        switch (operator) {
          case ADD -> left.plus(right);
          case SUBTRACT -> left.minus(right);
          case MULTIPLY -> left.times(right);
          case DIVIDE -> right.signum() == 0 ? null : left.over(right);
          case DIV -> left.over(right).floor();
          case MOD -> left.minus(left.over(right).floor().times(right));
          case EXP -> power(left, right);
          case SQRT -> Rational.of(left.numerator().sqrt());
          case FLOOR -> left.floor();
          case CEIL -> left.ceil();
          default -> left.plus(HALF).floor();
        };
    return result == null
        ? evaluator.values.undefined(operator.symbol, operands)
        : evaluator.values.number(result);
  }

  private void spendOn(long bits) {
    if (bits > MOST_BITS) {
      throw evaluator.fuel.pastLimit(
          Limit.EVALUATION_STEPS, "a number grows past " + MOST_BITS + " bits");
    }
    if (bits > 0) {
      long words = bits / Long.SIZE;
      evaluator.fuel.spend(words + words * words / 256);
    }
  }

  private @Nullable Rational power(Rational base, Rational exponent) {
    if (exponent.signum() < 0) {
      return base.signum() == 0 ? null : power(Rational.ONE.over(base), exponent.negated());
    }
    if (base.isInteger() && base.numerator().abs().bitLength() <= 1 && exponent.signum() > 0) {
      return base.power(exponent.numerator().testBit(0) ? 1 : 2);
    }
    long times = Math.min(exponent.saturated(), MOST_BITS + 1L);
    spendOn(times * Math.max(base.bits(), base.numerator().abs().bitLength()));
    return base.power((int) times);
  }

  private Value roughly(Operator operator, Value first, Value last) {
    Estimate left = Estimate.of(first);
    Estimate right = Estimate.of(last);
    boolean byConstant = right.isConstant() && right.offset().signum() != 0;
    Estimate result =
        switch (operator) {
          case ADD -> left.plus(right);
          case SUBTRACT -> left.minus(right);
          case MULTIPLY -> left.times(right);
          case DIVIDE -> byConstant ? left.times(Rational.ONE.over(right.offset())) : null;
          case DIV ->
              byConstant
                  ? Estimate.within(left.range().times(Rational.ONE.over(right.offset())).floor())
                  : null;
          case MOD ->
              byConstant
                  ? Estimate.within(new Range(Rational.ZERO, right.offset().minus(Rational.ONE)))
                  : null;
          default -> null;
        };
    if (result != null && result.isConstant()) {
      return evaluator.values.number(result.offset());
    }
    return why(first, last).with(result);
  }

  private Unknown why(Value first, Value last) {
    Unknown reason = Unknown.VARIES;
    for (Value operand : List.of(first, last)) {
      reason = operand.isExact ? reason : reason.orBetter(evaluator.why(operand));
    }
    return reason;
  }

  /** Returns whether a number is one of a numeric sort. */
  Value isIn(Value number, Sort sort) {
    if (number.head instanceof Rational exact) {
      return Value.of(exact.isIn(sort));
    }
    Estimate estimate = Estimate.of(number);
    Symbol symbol = estimate.symbol();
    boolean isInteger =
        symbol != null
            && !symbol.sort.equals(Sort.REAL)
            && estimate.slope().isInteger()
            && estimate.offset().isInteger();
    if (sort.equals(Sort.REAL) || (isInteger && sort.equals(Sort.INT))) {
      return Value.TRUE;
    }
    return isInteger ? less(of(0), number, sort.equals(Sort.NAT)) : evaluator.why(number);
  }

  public Value less(Value left, Value right, boolean orEqual) {
    if (left.head instanceof Rational one && right.head instanceof Rational other) {
      return Value.of(one.compareTo(other) < (orEqual ? 1 : 0));
    }
    Estimate difference = Estimate.of(left).minus(Estimate.of(right));
    if (difference.range().isBelow(Rational.ZERO, orEqual)) {
      return Value.TRUE;
    }
    if (difference.range().isAbove(Rational.ZERO, !orEqual)) {
      return Value.FALSE;
    }
    Symbol symbol = difference.symbol();
    if (symbol == null) {
      return Undefined.less(left, right, orEqual, why(left, right));
    }
    Rational root = difference.root();
    if (symbol.isAbove(root) || symbol.isBelow(root)) {
      return Value.of(symbol.isBelow(root) == (difference.slope().signum() > 0));
    }
    return Unknown.until(symbol, Split.Kind.CUT, Set.of(evaluator.values.number(root)));
  }

  /** Compares values of which at least one is not exact; they need not be numbers. */
  Value equal(Value left, Value right) {
    Estimate difference = Estimate.of(left).minus(Estimate.of(right));
    if (difference.isConstant()) {
      return Value.of(difference.offset().signum() == 0);
    }
    if (difference.range().isBelow(Rational.ZERO, false)
        || difference.range().isAbove(Rational.ZERO, false)) {
      return Value.FALSE;
    }
    Symbol symbol = difference.symbol();
    if (symbol == null) {
      boolean isVague = left instanceof Unknown || right instanceof Unknown;
      return Undefined.equal(
          left, right, isVague ? evaluator.whyVague(new Value[] {left, right}) : why(left, right));
    }
    Value root = evaluator.values.number(difference.root());
    return !difference.root().isIn(symbol.sort) || symbol.excludes(root)
        ? Value.FALSE
        : Unknown.until(symbol, Split.Kind.VALUES, Set.of(root));
  }
}
