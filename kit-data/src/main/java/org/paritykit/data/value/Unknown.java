package org.paritykit.data.value;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;

/** A result that is not known: it differs within the class of a symbol, or is not defined. */
public final class Unknown extends Value {
  /** A result that depends on something that is left out of account. */
  public static final Unknown VARIES = new Unknown(null, null, null, null);

  private static final AtomicLong SERIALS = new AtomicLong();

  /** What may make it known. */
  public final @Nullable Split split;

  /** The term that has no value, if that is the reason. */
  public final @Nullable Value undefined;

  /**
   * Whether mCRL2 may find a value all the same, by a rule such as {@code 0 <= n} that holds
   * whatever the undefined term is. Then it is not known which equation mCRL2 would take.
   */
  public final boolean mayReduce;

  /** The variable whose quantifier could not be decided, if that is the reason. */
  public final @Nullable Variable undecided;

  /** What is known all the same, if it is a number. */
  public final @Nullable Estimate estimate;

  /** Orders those that stand in the questions of sets. */
  final long serial;

  private Unknown(
      @Nullable Split split,
      @Nullable Value undefined,
      @Nullable Variable undecided,
      @Nullable Estimate estimate) {
    this(split, undefined, undecided, estimate, false, 0);
  }

  private Unknown(
      @Nullable Split split,
      @Nullable Value undefined,
      @Nullable Variable undecided,
      @Nullable Estimate estimate,
      boolean mayReduce,
      long serial) {
    super("?", 0, undefined == null ? 0 : ~undefined.hash, serial > 0 && undefined != null);
    this.serial = serial;
    this.mayReduce = mayReduce;
    this.split = split;
    this.undefined = undefined;
    this.undecided = undecided;
    this.estimate = estimate;
  }

  public static Unknown until(Symbol symbol, Split.Kind kind, Set<Value> values) {
    return new Unknown(new Split(symbol, kind, values), null, null, null);
  }

  public static Unknown undefined(Value term) {
    return new Unknown(null, term, null, null);
  }

  /** Returns the one that is stored for an undefined term. */
  static Unknown ground(Value term, boolean mayReduce) {
    return new Unknown(null, term, null, null, mayReduce, SERIALS.incrementAndGet());
  }

  public static Unknown unlikeAnyOther() {
    return new Unknown(null, null, null, null, false, SERIALS.incrementAndGet());
  }

  public static Unknown undecided(Variable variable) {
    return new Unknown(null, null, variable, null);
  }

  /** Returns a result that is unknown for the same reason, and of which so much is known. */
  public Unknown with(@Nullable Estimate known) {
    return known == null && estimate == null
        ? this
        : new Unknown(split, undefined, undecided, known, mayReduce, 0);
  }

  /** Returns the same result, but one that {@link #mayReduce} if it is undefined. */
  public Unknown doubted() {
    return undefined == null ? this : new Unknown(split, undefined, undecided, estimate, true, 0);
  }

  /** Returns whichever of two reasons says more on how to go on. */
  public Unknown orBetter(@Nullable Unknown other) {
    if (other == null) {
      return this;
    }
    if (split != null) {
      return other.split != null && other.split.beats(split) ? other : this;
    }
    boolean saysMore = other.split != null || (other.mayReduce && undefined != null);
    return !saysMore && (undefined != null || undecided != null) ? this : other;
  }
}
