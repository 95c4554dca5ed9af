package org.paritykit.data.value;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Rational;

/** The numbers between two bounds, of which null is infinitely far. */
public record Range(@Nullable Rational least, @Nullable Rational most) {
  public static final Range ALL = new Range(null, null);

  public static Range of(Rational number) {
    return new Range(number, number);
  }

  public Range plus(Range other) {
    return new Range(
        least == null || other.least == null ? null : least.plus(other.least),
        most == null || other.most == null ? null : most.plus(other.most));
  }

  public Range times(Rational factor) {
    Rational low = least == null ? null : least.times(factor);
    Rational high = most == null ? null : most.times(factor);
    return factor.signum() < 0 ? new Range(high, low) : new Range(low, high);
  }

  /** Returns a range for the products, which is tight if no factor is negative. */
  public Range times(Range other) {
    if (least == null || other.least == null || least.signum() < 0 || other.least.signum() < 0) {
      return ALL;
    }
    return new Range(
        least.times(other.least),
        most == null || other.most == null ? null : most.times(other.most));
  }

  public Range floor() {
    return new Range(least == null ? null : least.floor(), most == null ? null : most.floor());
  }

  public boolean isAbove(Rational number, boolean orAt) {
    return least != null && least.compareTo(number) >= (orAt ? 0 : 1);
  }

  public boolean isBelow(Rational number, boolean orAt) {
    return most != null && most.compareTo(number) <= (orAt ? 0 : -1);
  }
}
