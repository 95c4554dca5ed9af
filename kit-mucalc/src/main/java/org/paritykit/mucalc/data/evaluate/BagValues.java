package org.paritykit.mucalc.data.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Rational;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Value;

/** The operations on bags: worked out at once on finite ones, and else when a count is needed. */
final class BagValues {
  private final Evaluator evaluator;

  BagValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case BAG -> of(operands, element);
      case BAG_OF -> evaluator.values.make(Shape.COUNTED, operands);
      case SET_TO_BAG -> ofSet(operands[0]);
      case COUNT -> count(operands[1], operands[0], element);
      case IN_BAG -> contains(operands[1], operands[0], element);
      case BAG_SUM -> combine(Shape.SUM, operands[0], operands[1], element);
      case BAG_MIN -> combine(Shape.LEAST, operands[0], operands[1], element);
      default -> combine(Shape.SURPLUS, operands[0], operands[1], element);
    };
  }

  static List<Value> elements(Value finite) {
    List<Value> elements = new ArrayList<>();
    for (int index = 0; index < finite.parts.length; index += 2) {
      elements.add(finite.parts[index]);
    }
    return elements;
  }

  /** Makes a bag from its elements, followed by their counts. */
  private Value of(Value[] operands, Sort element) {
    Map<Value, Value> counts = new HashMap<>();
    List<Value> others = new ArrayList<>();
    for (int index = 0, size = operands.length / 2; index < size; index++) {
      if (operands[index].isExact && operands[size + index].isExact) {
        counts.merge(operands[index], operands[size + index], (a, b) -> counts(Shape.SUM, a, b));
      } else {
        others.add(evaluator.values.make(Shape.REPEATED, operands[index], operands[size + index]));
      }
    }
    Value bag = finite(counts.keySet(), member -> requireNonNull(counts.get(member)));
    for (Value other : others) {
      bag = combine(Shape.SUM, bag, other, element);
    }
    return bag;
  }

  private Value ofSet(Value set) {
    return SetValues.isFinite(set)
        ? finite(SetValues.exceptions(set), member -> evaluator.numbers.of(1))
        : evaluator.values.make(Shape.ONCE, set);
  }

  private Value finite(Collection<Value> candidates, UnaryOperator<Value> countOf) {
    evaluator.fuel.spend(candidates.size());
    List<Value> sorted = new ArrayList<>(new HashSet<>(candidates));
    sorted.sort(Value::compareAge);
    List<Value> parts = new ArrayList<>();
    for (Value candidate : sorted) {
      Value count = countOf.apply(candidate);
      if (!(count.head instanceof Rational number)) {
        return evaluator.why(count);
      }
      if (number.signum() > 0) {
        parts.add(candidate);
        parts.add(count);
      }
    }
    return evaluator.values.make(Shape.BAG, parts.toArray(new Value[0]));
  }

  private Value combine(Shape shape, Value left, Value right, Sort element) {
    Value combined = evaluator.values.make(shape, left, right);
    List<Value> candidates = new ArrayList<>();
    if (left.head == Shape.BAG && (shape != Shape.SUM || right.head == Shape.BAG)) {
      candidates.addAll(elements(left));
    } else if (!(right.head == Shape.BAG && shape == Shape.LEAST)) {
      return combined;
    }
    candidates.addAll(right.head == Shape.BAG ? elements(right) : List.of());
    return finite(candidates, member -> count(combined, member, element));
  }

  private Value counts(Shape shape, Value left, Value right) {
    Value[] both = {left, right};
    if (shape != Shape.SURPLUS) {
      Operator operator = shape == Shape.SUM ? Operator.ADD : Operator.MIN;
      return evaluator.numbers.apply(operator, both, Sort.NAT);
    }
    Value difference = evaluator.numbers.apply(Operator.SUBTRACT, both, Sort.INT);
    Value[] orZero = {difference, evaluator.numbers.of(0)};
    return evaluator.numbers.apply(Operator.MAX, orZero, Sort.NAT);
  }

  Value contains(Value bag, Value wanted, Sort element) {
    return evaluator.numbers.less(evaluator.numbers.of(0), count(bag, wanted, element), false);
  }

  private Value count(Value bag, Value wanted, Sort element) {
    if (!(bag.head instanceof Shape shape)) {
      return evaluator.why(bag);
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1 + bag.parts.length / 16);
    Value[] parts = bag.parts;
    Value zero = evaluator.numbers.of(0);
    Value count =
        switch (shape) {
          case BAG, REPEATED -> listedCount(parts, wanted, element);
          case COUNTED -> evaluator.functions.comprehended(parts[0], wanted, element, zero);
          case ONCE -> {
            Value contained = evaluator.sets.contains(parts[0], wanted, element);
            yield contained.isDecided()
                ? evaluator.numbers.of(contained == Value.TRUE ? 1 : 0)
                : contained;
          }
          default ->
              counts(
                  (Shape) bag.head,
                  count(parts[0], wanted, element),
                  count(parts[1], wanted, element));
        };
    evaluator.fuel.leave();
    return count;
  }

  private Value listedCount(Value[] parts, Value wanted, Sort element) {
    for (int index = 0; index < parts.length; index += 2) {
      Value equal = evaluator.comparisons.equal(wanted, parts[index], element);
      if (equal != Value.FALSE) {
        return equal == Value.TRUE ? parts[index + 1] : equal;
      }
    }
    return evaluator.numbers.of(0);
  }

  Value size(Value finite) {
    Value size = evaluator.numbers.of(0);
    for (int index = 1; index < finite.parts.length; index += 2) {
      size = counts(Shape.SUM, size, finite.parts[index]);
    }
    return size;
  }

  /** Returns whether all counts on the left are equal to those on the right, or at most those. */
  Value compare(Value left, Value right, boolean isEquality, Sort element) {
    return evaluator.forAll(
        List.of(element),
        any -> {
          Value one = count(left, any[0], element);
          Value other = count(right, any[0], element);
          return isEquality
              ? evaluator.comparisons.equal(one, other, Sort.NAT)
              : evaluator.numbers.less(one, other, true);
        });
  }
}
