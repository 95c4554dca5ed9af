package org.paritykit.data.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/** The operations on bags: worked out at once on finite ones, and else when a count is needed. */
final class BagValues {
  private final Evaluator evaluator;

  BagValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case BAG -> of(operands, element);
      case BAG_OF -> normal(evaluator.values.make(Shape.COUNTED, operands), element);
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
    return set.head == Shape.SET
        ? finite(Arrays.asList(set.parts), member -> evaluator.values.number(1))
        : evaluator.values.make(Shape.ONCE, set);
  }

  private Value normal(Value bag, Sort element) {
    return evaluator.normalForms.collection(bag, element, true);
  }

  private Value finite(Collection<Value> candidates, UnaryOperator<Value> countOf) {
    evaluator.fuel.spend(candidates.size());
    List<Value> sorted = new ArrayList<>(new HashSet<>(candidates));
    sorted.sort(ValueOrder.INSTANCE);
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
    if (left.head == Shape.BAG && right.head == Shape.BAG) {
      return merge(shape, left.parts, right.parts);
    }
    boolean hasRight = left == right || (left.head == Shape.LEAST && left.parts[1] == right);
    if (hasRight && shape == Shape.LEAST && !left.isVague) {
      return left;
    }
    if (right.head == Shape.BAG && right.parts.length == 0 && shape != Shape.LEAST) {
      return left;
    }
    Value combined = evaluator.values.make(shape, left, right);
    List<Value> candidates = new ArrayList<>();
    if (left.head == Shape.BAG && shape != Shape.SUM) {
      candidates.addAll(elements(left));
    } else if (!(right.head == Shape.BAG && shape == Shape.LEAST)) {
      return normal(combined, element);
    }
    candidates.addAll(right.head == Shape.BAG ? elements(right) : List.of());
    return finite(candidates, member -> count(combined, member, element));
  }

  private Value merge(Shape shape, Value[] some, Value[] others) {
    evaluator.fuel.spend((some.length + others.length) / 4);
    Value zero = evaluator.values.number(0);
    List<Value> parts = new ArrayList<>();
    for (int one = 0, other = 0; one < some.length || other < others.length; ) {
      int order = one == some.length ? 1 : -1;
      if (one < some.length && other < others.length) {
        order = ValueOrder.INSTANCE.compare(some[one], others[other]);
      }
      Value count =
          counts(shape, order <= 0 ? some[one + 1] : zero, order >= 0 ? others[other + 1] : zero);
      if (count != zero) {
        parts.add(order <= 0 ? some[one] : others[other]);
        parts.add(count);
      }
      one += order <= 0 ? 2 : 0;
      other += order >= 0 ? 2 : 0;
    }
    return evaluator.values.make(Shape.BAG, parts.toArray(Value.NO_PARTS));
  }

  private Value counts(Shape shape, Value left, Value right) {
    Value[] both = {left, right};
    if (shape != Shape.SURPLUS) {
      Operator operator = shape == Shape.SUM ? Operator.ADD : Operator.MIN;
      return evaluator.numbers.apply(operator, both, Sort.NAT);
    }
    Value difference = evaluator.numbers.apply(Operator.SUBTRACT, both, Sort.INT);
    Value[] orZero = {difference, evaluator.values.number(0)};
    return evaluator.numbers.apply(Operator.MAX, orZero, Sort.NAT);
  }

  Value contains(Value bag, Value wanted, Sort element) {
    return evaluator.numbers.less(evaluator.values.number(0), count(bag, wanted, element), false);
  }

  Value count(Value bag, Value wanted, Sort element) {
    if (!(bag.head instanceof Shape shape)) {
      return evaluator.why(bag);
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1 + bag.parts.length / 16);
    Value[] parts = bag.parts;
    Value zero = evaluator.values.number(0);
    Value count =
        switch (shape) {
          case BAG, REPEATED -> listedCount(bag, wanted, element);
          case COUNTED -> evaluator.functions.comprehended(parts[0], wanted, element, zero);
          case ONCE -> {
            Value contained = evaluator.sets.contains(parts[0], wanted, element);
            yield contained.isDecided()
                ? evaluator.values.number(contained == Value.TRUE ? 1 : 0)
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

  private Value listedCount(Value bag, Value wanted, Sort element) {
    Value[] parts = bag.parts;
    if (bag.isExact && wanted.isExact) {
      int index = ValueOrder.search(parts, 0, 2, wanted);
      return index < 0 ? evaluator.values.number(0) : parts[index + 1];
    }
    for (int index = 0; index < parts.length; index += 2) {
      Value equal = evaluator.comparisons.equal(wanted, parts[index], element);
      if (equal != Value.FALSE) {
        return equal == Value.TRUE ? parts[index + 1] : equal;
      }
    }
    return evaluator.values.number(0);
  }

  /** Returns the sum of the counts, or null if the bag is no sum of finite ones. */
  @Nullable Value size(Value bag) {
    Value size = evaluator.values.number(0);
    Value rest = bag;
    for (; rest.head == Shape.SUM; rest = rest.parts[0]) {
      evaluator.fuel.enter();
      Value last = size(rest.parts[1]);
      evaluator.fuel.leave();
      if (last == null) {
        return null;
      }
      size = counts(Shape.SUM, size, last);
    }
    if (rest.head != Shape.BAG && rest.head != Shape.REPEATED) {
      return null;
    }
    for (int index = 1; index < rest.parts.length; index += 2) {
      size = counts(Shape.SUM, size, rest.parts[index]);
    }
    return size;
  }

  /** Returns whether all counts on the left are equal to those on the right, or at most those. */
  Value compare(Value left, Value right, boolean isEquality, Sort element) {
    if (left.isExact && right.isExact && !isEquality) {
      return Value.of(merge(Shape.SURPLUS, left.parts, right.parts).parts.length == 0);
    }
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
