package org.paritykit.data.compile;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;

/** The commonest operations on lists and sets, with a short way for values that are known. */
final class CollectionCode {
  private CollectionCode() {}

  static final class Prepend extends Code {
    final Code first;
    final Code rest;

    Prepend(Code first, Code rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return evaluator.values.list(first.value(frame, evaluator), rest.value(frame, evaluator));
    }
  }

  /** {@code head} or {@code tail}. */
  static final class Part extends Code {
    final Operator operator;
    final Code list;

    Part(Operator operator, Code list) {
      this.operator = operator;
      this.list = list;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value value = list.value(frame, evaluator);
      return value.tag > 0
          ? value.parts[operator == Operator.HEAD ? 0 : 1]
          : evaluator.lists.apply(operator, new Value[] {value}, Sort.TERM);
    }
  }

  static final class Index extends Code {
    final Code list;
    final Code index;

    Index(Code list, Code index) {
      this.list = list;
      this.index = index;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value rest = list.value(frame, evaluator);
      int left = index.number(frame, evaluator);
      if (left < 0 || left >= rest.length) {
        Value[] operands = {rest, boxed(left, evaluator)};
        return evaluator.lists.apply(Operator.INDEX, operands, Sort.TERM);
      }
      for (; left > 0; left--) {
        rest = rest.parts[1];
      }
      return rest.parts[0];
    }
  }

  /** {@code #}, for a list, a set or a bag. */
  static final class Length extends NumberCode.Numeric {
    final Operator operator;
    final Code collection;
    final Sort sort;

    Length(Operator operator, Code collection, Sort sort) {
      this.operator = operator;
      this.collection = collection;
      this.sort = sort;
    }

    @Override
    int computeNumber(Value[] frame, Evaluator evaluator) {
      Value value = collection.value(frame, evaluator);
      int length = value.head == Shape.SET ? value.parts.length : value.length;
      return length >= 0
          ? length
          : small(evaluator.apply(operator, new Value[] {value}, sort, Sort.NAT), evaluator);
    }
  }

  /** A union, an intersection or a difference of sets. */
  static final class Combine extends Code {
    final Operator operator;
    final Code left;
    final Code right;
    final Sort element;

    Combine(Operator operator, Code left, Code right, Sort sort) {
      this.operator = operator;
      this.left = left;
      this.right = right;
      this.element = sort.element();
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return evaluator.sets.combine(
          operator, left.value(frame, evaluator), right.value(frame, evaluator), element);
    }
  }

  /** {@code in}, for a list or a set. */
  static final class Contains extends Code {
    final Code element;
    final Code collection;
    final Sort elementSort;
    final boolean isList;

    Contains(Code element, Code collection, Sort sort) {
      this.element = element;
      this.collection = collection;
      this.elementSort = sort.element();
      this.isList = sort.kind() == Sort.Kind.LIST;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value wanted = element.value(frame, evaluator);
      Value all = collection.value(frame, evaluator);
      return isList
          ? evaluator.lists.contains(all, wanted, elementSort)
          : evaluator.sets.contains(all, wanted, elementSort);
    }
  }

  /** {@code set + {element}} or {@code set - {element}}. */
  static final class Toggle extends Code {
    final Operator operator;
    final Code set;
    final Code element;
    final Sort sort;

    Toggle(Operator operator, Code set, Code element, Sort sort) {
      this.operator = operator;
      this.set = set;
      this.element = element;
      this.sort = sort;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value all = set.value(frame, evaluator);
      Value one = element.value(frame, evaluator);
      if (all.head == Shape.SET && one.isExact) {
        return evaluator.sets.toggle(all, one, operator == Operator.UNION);
      }
      Value single = evaluator.apply(Operator.SET, new Value[] {one}, sort, sort);
      return evaluator.sets.combine(operator, all, single, sort.element());
    }
  }

  /** A comprehension, with another way to work it out if it cannot be listed. */
  static final class Comprehension extends Code {
    private final Code whole;
    private final Code inParts;

    Comprehension(Code whole, Code inParts) {
      this.whole = whole;
      this.inParts = inParts;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value set = whole.value(frame, evaluator);
      return set.isExact || !set.isGround ? set : inParts.value(frame, evaluator);
    }
  }
}
