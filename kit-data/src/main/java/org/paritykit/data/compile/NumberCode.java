package org.paritykit.data.compile;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/** Code that works on {@code int}s, and makes a value only of a result that is kept. */
final class NumberCode {
  private NumberCode() {}

  /** Code whose result is a number. */
  abstract static class Numeric extends Code {
    @Override
    final Value compute(Value[] frame, Evaluator evaluator) {
      return boxed(computeNumber(frame, evaluator), evaluator);
    }

    @Override
    abstract int computeNumber(Value[] frame, Evaluator evaluator);
  }

  /** One of {@code + - * div mod min max}. */
  static final class Arithmetic extends Numeric {
    final Operator operator;
    final Code left;
    final Code right;

    Arithmetic(Operator operator, Code left, Code right) {
      this.operator = operator;
      this.left = left;
      this.right = right;
    }

    @Override
    int computeNumber(Value[] frame, Evaluator evaluator) {
      int one = left.number(frame, evaluator);
      if (one == Value.NOT_SMALL) {
        return inGeneral(evaluator.notSmall, right.value(frame, evaluator), evaluator);
      }
      int other = right.number(frame, evaluator);
      long result = other == Value.NOT_SMALL ? Long.MAX_VALUE : apply(one, other);
      if (result > Value.NOT_SMALL && result <= Integer.MAX_VALUE) {
        return (int) result;
      }
      Value last = boxed(other, evaluator);
      return inGeneral(evaluator.values.number(one), last, evaluator);
    }

    private long apply(int one, int other) {
      return switch (operator) {
        case ADD -> (long) one + other;
        case SUBTRACT -> (long) one - other;
        case MULTIPLY -> (long) one * other;
        case DIV -> one >= 0 ? one / other : Math.floorDiv(one, other);
        case MOD -> one >= 0 ? one % other : Math.floorMod(one, other);
        case MIN -> Math.min(one, other);
        default -> Math.max(one, other);
      };
    }

    private int inGeneral(Value one, Value other, Evaluator evaluator) {
      Value[] both = {one, other};
      return small(evaluator.apply(operator, both, Sort.REAL, Sort.REAL), evaluator);
    }
  }

  /** A conversion, such as {@code Int2Nat}. */
  static final class Cast extends Numeric {
    final Code operand;
    final Sort sort;
    final int least;

    Cast(Code operand, Sort sort) {
      this.operand = operand;
      this.sort = sort;
      this.least = sort.equals(Sort.POS) ? 1 : (sort.equals(Sort.NAT) ? 0 : Value.NOT_SMALL + 1);
    }

    @Override
    int computeNumber(Value[] frame, Evaluator evaluator) {
      int number = operand.number(frame, evaluator);
      if (number >= least) {
        return number;
      }
      Value[] outside = {boxed(number, evaluator)};
      return small(evaluator.apply(Operator.CAST, outside, sort, sort), evaluator);
    }
  }

  /** One of {@code == != < <=}. */
  static final class Comparison extends Code {
    final Operator operator;
    final Code left;
    final Code right;
    final Sort sort;
    private final Value ifLess;
    private final Value ifEqual;
    private final Value ifGreater;

    Comparison(Operator operator, Code left, Code right, Sort sort) {
      this.operator = operator;
      this.left = left;
      this.right = right;
      this.sort = sort;
      this.ifLess = Value.of(operator != Operator.EQUAL);
      this.ifEqual = Value.of(operator == Operator.EQUAL || operator == Operator.AT_MOST);
      this.ifGreater = Value.of(operator == Operator.UNEQUAL);
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      int one = left.number(frame, evaluator);
      if (one == Value.NOT_SMALL) {
        return inGeneral(evaluator.notSmall, right.value(frame, evaluator), evaluator);
      }
      int other = right.number(frame, evaluator);
      if (other == Value.NOT_SMALL) {
        return inGeneral(evaluator.values.number(one), evaluator.notSmall, evaluator);
      }
      return one == other ? ifEqual : (one < other ? ifLess : ifGreater);
    }

    private Value inGeneral(Value one, Value other, Evaluator evaluator) {
      return evaluator.apply(operator, new Value[] {one, other}, sort, Sort.BOOL);
    }
  }
}
