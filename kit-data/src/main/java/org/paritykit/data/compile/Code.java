package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Uninterned;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * A compiled term. It reads its variables from the slots of a frame, and has no state but a result
 * that never changes, so threads can share it.
 */
public abstract class Code {
  /** The slot that it just reads, or -1. */
  final int slot;

  /** The result, once it is known not to depend on the frame. */
  @Nullable Value known;

  Code() {
    this(-1, null);
  }

  private Code(int slot, @Nullable Value known) {
    this.slot = slot;
    this.known = known;
  }

  static Code slot(int slot) {
    return new Leaf(slot, null);
  }

  static Code constant(Value value) {
    return new Leaf(-1, value);
  }

  /** Returns the value. Most operands are variables or constants, and are spared a call. */
  public final Value value(Value[] frame, Evaluator evaluator) {
    if (slot >= 0) {
      Value given = frame[slot];
      return given instanceof Uninterned ? evaluator.values.intern(given) : given;
    }
    Value value = known;
    return value != null ? value : compute(frame, evaluator);
  }

  /** Returns the same, but spares the work of interning it; see {@link Uninterned}. */
  public final Value uninterned(Value[] frame, Evaluator evaluator) {
    if (slot >= 0) {
      return frame[slot];
    }
    Value value = known;
    return value != null ? value : computeUninterned(frame, evaluator);
  }

  /** Returns true, false, or an {@link Unknown} that says why a condition is neither. */
  public final Value truth(Value[] frame, Evaluator evaluator) {
    Value value = slot >= 0 || known != null ? value(frame, evaluator) : compute(frame, evaluator);
    return value.tag >= 0 ? value : evaluator.why(value);
  }

  /** Returns a number, or else {@link Value#NOT_SMALL} and leaves it in the evaluator. */
  final int number(Value[] frame, Evaluator evaluator) {
    return slot >= 0 ? small(frame[slot], evaluator) : numberOfOther(frame, evaluator);
  }

  private int numberOfOther(Value[] frame, Evaluator evaluator) {
    Value value = known;
    return value != null ? small(value, evaluator) : computeNumber(frame, evaluator);
  }

  abstract Value compute(Value[] frame, Evaluator evaluator);

  Value computeUninterned(Value[] frame, Evaluator evaluator) {
    return compute(frame, evaluator);
  }

  int computeNumber(Value[] frame, Evaluator evaluator) {
    return small(compute(frame, evaluator), evaluator);
  }

  static int small(Value value, Evaluator evaluator) {
    if (value.small == Value.NOT_SMALL) {
      evaluator.notSmall = value;
    }
    return value.small;
  }

  /** Returns the value of what {@link #number} has just returned. */
  static Value boxed(int number, Evaluator evaluator) {
    return number == Value.NOT_SMALL ? evaluator.notSmall : evaluator.values.number(number);
  }

  /** Returns the values of some code, in a new array. */
  public static Value[] values(Code[] codes, Value[] frame, Evaluator evaluator) {
    Value[] values = new Value[codes.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = codes[index].value(frame, evaluator);
    }
    return values;
  }

  private static final class Leaf extends Code {
    Leaf(int slot, @Nullable Value known) {
      super(slot, known);
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return value(frame, evaluator);
    }
  }

  /** A term without variables, which is worked out when it is first needed. */
  static final class Once extends Code {
    private final Code code;

    Once(Code code) {
      this.code = code;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value value = code.compute(frame, evaluator);
      if (value.isGround) {
        known = value;
      }
      return value;
    }
  }
}
