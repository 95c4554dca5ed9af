package org.paritykit.data.value;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Rational;

/**
 * What is known of a number: a range with its bounds, and if there is a symbol, that the number is
 * {@code slope * symbol + offset}.
 */
public record Estimate(Range range, @Nullable Symbol symbol, Rational slope, Rational offset) {

  public static Estimate within(Range range) {
    return new Estimate(range, null, Rational.ONE, Rational.ZERO);
  }

  public static Estimate of(Value value) {
    if (value.head instanceof Rational number) {
      return linear(null, Rational.ZERO, number);
    }
    if (value instanceof Symbol symbol && symbol.sort.isNumeric()) {
      return linear(symbol, Rational.ONE, Rational.ZERO);
    }
    return value instanceof Unknown unknown && unknown.estimate != null
        ? unknown.estimate
        : within(Range.ALL);
  }

  private static Estimate linear(@Nullable Symbol symbol, Rational slope, Rational offset) {
    return symbol == null || slope.signum() == 0
        ? new Estimate(Range.of(offset), null, Rational.ZERO, offset)
        : new Estimate(symbol.range.times(slope).plus(Range.of(offset)), symbol, slope, offset);
  }

  /** Returns whether the number is just the offset. */
  public boolean isConstant() {
    return slope.signum() == 0;
  }

  private boolean isLinear() {
    return symbol != null || isConstant();
  }

  public Estimate plus(Estimate other) {
    if (isLinear()
        && other.isLinear()
        && (symbol == null || other.symbol == null || symbol == other.symbol)) {
      Symbol either = symbol != null ? symbol : other.symbol;
      return linear(either, slope.plus(other.slope), offset.plus(other.offset));
    }
    return within(range.plus(other.range));
  }

  public Estimate minus(Estimate other) {
    return plus(other.times(Rational.of(-1)));
  }

  public Estimate times(Rational factor) {
    return isLinear()
        ? linear(symbol, slope.times(factor), offset.times(factor))
        : within(range.times(factor));
  }

  public Estimate times(Estimate other) {
    if (isConstant()) {
      return other.times(offset);
    }
    return other.isConstant() ? times(other.offset) : within(range.times(other.range));
  }

  /** Returns the value of the symbol at which the number is zero. */
  public Rational root() {
    return offset.negated().over(slope);
  }
}
