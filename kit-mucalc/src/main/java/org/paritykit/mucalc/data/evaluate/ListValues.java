package org.paritykit.mucalc.data.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Rational;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.value.Estimate;
import org.paritykit.mucalc.data.value.Range;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;

/** The operations on lists, whose end may be a symbol. */
final class ListValues {
  private final Evaluator evaluator;

  ListValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value empty() {
    return evaluator.values.make(Shape.EMPTY_LIST);
  }

  /** Adds the elements that are known, and returns what follows them. */
  Value unroll(Value list, List<Value> elements) {
    Value rest = list;
    for (; rest.head == Shape.LIST; rest = rest.parts[1]) {
      elements.add(rest.parts[0]);
    }
    evaluator.fuel.spend(elements.size() / 16);
    return rest;
  }

  Value prepend(List<Value> elements, Value rest) {
    evaluator.fuel.spend(elements.size());
    Value list = rest;
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = evaluator.values.make(Shape.LIST, elements.get(index), list);
    }
    return list;
  }

  Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case LIST -> prepend(Arrays.asList(operands), empty());
      case PREPEND -> evaluator.values.make(Shape.LIST, operands);
      case HEAD, TAIL ->
          operands[0].head == Shape.LIST
              ? operands[0].parts[operator == Operator.HEAD ? 0 : 1]
              : missing(operator, operands, operands[0]);
      case INDEX -> index(operands);
      case IN_LIST -> contains(operands[1], operands[0], element);
      default -> onWhole(operator, operands);
    };
  }

  private Value missing(Operator operator, Value[] operands, Value end) {
    String name = operator == Operator.INDEX ? "." : operator.name().toLowerCase(Locale.ROOT);
    return end.head == Shape.EMPTY_LIST ? Unknown.undefined(name, operands) : evaluator.why(end);
  }

  private Value index(Value[] operands) {
    if (!(operands[1].head instanceof Rational index)) {
      return evaluator.why(operands[1]);
    }
    Value rest = operands[0];
    for (long left = index.saturated(); left > 0 && rest.head == Shape.LIST; left--) {
      rest = rest.parts[1];
    }
    return rest.head == Shape.LIST ? rest.parts[0] : missing(Operator.INDEX, operands, rest);
  }

  private Value contains(Value list, Value wanted, Sort element) {
    List<Value> elements = new ArrayList<>();
    Value end = unroll(list, elements);
    Value found = evaluator.sets.isAmong(wanted, elements, element);
    return end.head == Shape.EMPTY_LIST ? found : Logic.or(found, evaluator.why(end));
  }

  private Value onWhole(Operator operator, Value[] operands) {
    List<Value> elements = new ArrayList<>();
    Value end = unroll(operands[0], elements);
    int size = elements.size();
    if (end.head != Shape.EMPTY_LIST) {
      return onStart(operator, elements, evaluator.why(end));
    }
    return switch (operator) {
      case LENGTH -> evaluator.numbers.of(size);
      case APPEND -> prepend(elements, prepend(List.of(operands[1]), end));
      case CONCATENATE -> prepend(elements, operands[1]);
      case RHEAD -> size == 0 ? missing(operator, operands, end) : elements.get(size - 1);
      default ->
          size == 0
              ? missing(operator, operands, end)
              : prepend(elements.subList(0, size - 1), end);
    };
  }

  /** Returns what the first elements of a list tell, where its rest is unknown. */
  private Value onStart(Operator operator, List<Value> start, Unknown rest) {
    return switch (operator) {
      case LENGTH -> rest.with(Estimate.within(new Range(Rational.of(start.size()), null)));
      case APPEND, CONCATENATE -> prepend(start, rest);
      default -> rest;
    };
  }
}
