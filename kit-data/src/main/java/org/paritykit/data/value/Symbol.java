package org.paritykit.data.value;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/**
 * Any one of a class of values: those of a sort, within a range, but for some. What is worked out
 * for a symbol holds for every value of its class.
 */
public final class Symbol extends Value {
  /** The quantified variable that this is, or is part of. */
  public final Variable variable;

  public final Sort sort;

  /** For numbers. The bounds belong to it for integers, and do not for reals. */
  public final Range range;

  final @Nullable Exclusions exclusions;

  Symbol(int number, Variable variable, Sort sort, Range range, @Nullable Exclusions exclusions) {
    super(variable, number, number * 0x9e3779b1, false);
    this.variable = variable;
    this.sort = sort;
    this.range = range;
    this.exclusions = exclusions;
  }

  /** Returns whether a value of its sort is certainly not in the class. */
  public boolean excludes(Value value) {
    for (Exclusions some = exclusions; some != null; some = some.earlier()) {
      if (some.values().contains(value)) {
        return true;
      }
    }
    return value.head instanceof Rational number && (isAbove(number) || isBelow(number));
  }

  public boolean isAbove(Rational number) {
    return range.isAbove(number, sort.equals(Sort.REAL));
  }

  public boolean isBelow(Rational number) {
    return range.isBelow(number, sort.equals(Sort.REAL));
  }

  /** Returns at least the number of values that are taken out of its range. */
  public int excludedCount() {
    return exclusions == null ? 0 : exclusions.count();
  }

  record Exclusions(Set<Value> values, int count, @Nullable Exclusions earlier) {}
}
