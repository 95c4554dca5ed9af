package org.paritykit.data.term;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exact number, in lowest terms. Small integers do without {@link BigInteger}. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final int small;
  private final @Nullable BigInteger numerator;
  private final BigInteger denominator;

  private Rational(int small, @Nullable BigInteger numerator, BigInteger denominator) {
    this.small = small;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return value == (int) value
        ? new Rational((int) value, null, BigInteger.ONE)
        : new Rational(0, BigInteger.valueOf(value), BigInteger.ONE);
  }

  public static Rational of(BigInteger value) {
    return value.bitLength() < Integer.SIZE
        ? of(value.longValue())
        : new Rational(0, value, BigInteger.ONE);
  }

  private static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger gcd = numerator.gcd(denominator);
    BigInteger common = denominator.signum() < 0 ? gcd.negate() : gcd;
    return common.equals(denominator)
        ? of(numerator.divide(common))
        : new Rational(0, numerator.divide(common), denominator.divide(common));
  }

  public BigInteger numerator() {
    return numerator == null ? BigInteger.valueOf(small) : numerator;
  }

  /** Returns the number if it is an {@code int}, and else the one given. */
  public int smallOr(int otherwise) {
    return numerator == null ? small : otherwise;
  }

  public boolean isInteger() {
    return numerator == null || denominator.equals(BigInteger.ONE);
  }

  public int signum() {
    return numerator == null ? Integer.signum(small) : numerator.signum();
  }

  /** Returns roughly the bits that it takes, and 0 for a small integer. */
  public int bits() {
    return numerator == null ? 0 : numerator.bitLength() + denominator.bitLength();
  }

  /** Returns an integer that is not negative, or {@code Long.MAX_VALUE} if it is larger. */
  public long saturated() {
    return numerator().bitLength() < Long.SIZE ? numerator().longValue() : Long.MAX_VALUE;
  }

  /** Returns whether this is a value of a numeric sort. */
  public boolean isIn(Sort sort) {
    return switch (sort.kind()) {
      case POS -> isInteger() && signum() > 0;
      case NAT -> isInteger() && signum() >= 0;
      case INT -> isInteger();
      default -> sort.kind() == Sort.Kind.REAL;
    };
  }

  public Rational plus(Rational other) {
    if (numerator == null && other.numerator == null) {
      return of((long) small + other.small);
    }
    return of(
        numerator().multiply(other.denominator).add(other.numerator().multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negated());
  }

  public Rational negated() {
    return numerator == null ? of(-(long) small) : of(numerator.negate(), denominator);
  }

  public Rational times(Rational other) {
    if (numerator == null && other.numerator == null) {
      return of((long) small * other.small);
    }
    return of(numerator().multiply(other.numerator()), denominator.multiply(other.denominator));
  }

  /** Divides by a number that is not zero. */
  public Rational over(Rational other) {
    return of(numerator().multiply(other.denominator), denominator.multiply(other.numerator()));
  }

  public Rational power(int exponent) {
    return of(numerator().pow(exponent), denominator.pow(exponent));
  }

  public Rational floor() {
    return isInteger()
        ? this
        : of(numerator().subtract(numerator().mod(denominator)).divide(denominator));
  }

  public Rational ceil() {
    return negated().floor().negated();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator == null && other.numerator == null
        ? Integer.compare(small, other.small)
        : minus(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other
        && small == other.small
        && Objects.equals(numerator, other.numerator)
        && denominator.equals(other.denominator);
  }

  @Override
  public int hashCode() {
    return numerator == null ? small : 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    if (numerator == null) {
      return Integer.toString(small);
    }
    return isInteger() ? numerator.toString() : numerator() + " / " + denominator;
  }
}
