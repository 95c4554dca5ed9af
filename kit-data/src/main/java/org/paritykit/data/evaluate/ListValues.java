package org.paritykit.data.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Estimate;
import org.paritykit.data.value.Range;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** The operations on lists, whose end may be a symbol. */
public final class ListValues {
  private final Evaluator evaluator;

  ListValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Adds the elements that are known, and returns what follows them. */
  public Value unroll(Value list, List<Value> elements) {
    Value rest = list;
    for (; rest.head == Shape.LIST; rest = rest.parts[1]) {
      elements.add(rest.parts[0]);
    }
    evaluator.fuel.spend(elements.size() / 16);
    return rest;
  }

  private Value prepend(Value[] elements, int count, Value rest) {
    evaluator.fuel.spend(count);
    Value list = rest;
    for (int index = count - 1; index >= 0; index--) {
      list = evaluator.values.list(elements[index], list);
    }
    return list;
  }

  /** Returns so many first elements of a list, which has that many, followed by another list. */
  private Value join(Value list, int count, Value rest) {
    Value[] elements = new Value[count];
    Value next = list;
    for (int index = 0; index < count; index++, next = next.parts[1]) {
      elements[index] = next.parts[0];
    }
    return prepend(elements, count, rest);
  }

  public Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case LIST -> prepend(operands, operands.length, Value.EMPTY_LIST);
      case PREPEND -> evaluator.values.list(operands[0], operands[1]);
      case HEAD, TAIL ->
          operands[0].head == Shape.LIST
              ? operands[0].parts[operator == Operator.HEAD ? 0 : 1]
              : missing(operator, operands, operands[0]);
      case INDEX -> index(operands);
      case IN_LIST -> contains(operands[1], operands[0], element);
      default ->
          operands[0].length < 0 ? onStart(operator, operands[0]) : onWhole(operator, operands);
    };
  }

  private Value missing(Operator operator, Value[] operands, Value end) {
    return end == Value.EMPTY_LIST
        ? evaluator.values.undefined(operator.symbol, operands)
        : evaluator.why(end);
  }

  private Value index(Value[] operands) {
    if (!(operands[1].head instanceof Rational index)) {
      return evaluator.why(operands[1]);
    }
    Value rest = drop(operands[0], index.saturated());
    return rest.head == Shape.LIST ? rest.parts[0] : missing(Operator.INDEX, operands, rest);
  }

  /** Returns a list without so many first elements, or without as many as are known. */
  public static Value drop(Value list, long count) {
    Value rest = list;
    for (long left = count; left > 0 && rest.head == Shape.LIST; left--) {
      rest = rest.parts[1];
    }
    return rest;
  }

  public Value contains(Value list, Value wanted, Sort element) {
    if (list.isExact && wanted.isExact) {
      Value rest = list;
      while (rest.length > 0 && rest.parts[0] != wanted) {
        rest = rest.parts[1];
      }
      return Value.of(rest.length > 0);
    }
    List<Value> elements = new ArrayList<>();
    Value end = unroll(list, elements);
    Value found = evaluator.sets.isAmong(wanted, elements, element);
    return end == Value.EMPTY_LIST ? found : Logic.or(found, evaluator.why(end));
  }

  private Value onWhole(Operator operator, Value[] operands) {
    Value list = operands[0];
    if (list.length == 0 && operator.isPartial()) {
      return missing(operator, operands, list);
    }
    return switch (operator) {
      case LENGTH -> evaluator.values.number(list.length);
      case APPEND -> join(list, list.length, evaluator.values.list(operands[1], Value.EMPTY_LIST));
      case CONCATENATE -> operands[1].length == 0 ? list : join(list, list.length, operands[1]);
      case RHEAD -> drop(list, list.length - 1).parts[0];
      default -> join(list, list.length - 1, Value.EMPTY_LIST);
    };
  }

  /** Returns what the first elements of a list tell, where its rest is unknown. */
  private Value onStart(Operator operator, Value list) {
    List<Value> start = new ArrayList<>();
    Unknown rest = evaluator.why(unroll(list, start));
    return switch (operator) {
      case LENGTH -> rest.with(Estimate.within(new Range(Rational.of(start.size()), null)));
      case APPEND, CONCATENATE -> join(list, start.size(), rest);
      default -> rest;
    };
  }
}
