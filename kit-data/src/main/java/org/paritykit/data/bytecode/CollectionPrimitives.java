package org.paritykit.data.bytecode;

import static org.paritykit.data.bytecode.Primitives.definite;
import static org.paritykit.data.bytecode.Primitives.truth;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.SetValues;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/** The {@link Primitives} on lists, sets and functions. */
public final class CollectionPrimitives {
  private static final Maker SETS = new Maker(Shape.SET, 0);

  private CollectionPrimitives() {}

  public static Value prepend(Value first, Value rest, Evaluator evaluator) {
    return evaluator.values.uninternedList(first, rest);
  }

  /** Returns the head of a list for 0, and its tail for 1. */
  public static Value part(Value list, int index) {
    if (list.tag <= 0) {
      throw Bailout.INSTANCE;
    }
    return list.parts[index];
  }

  public static Value element(Value list, int index) {
    if (index < 0 || index >= list.length) {
      throw Bailout.INSTANCE;
    }
    Value rest = list;
    for (int left = index; left > 0; left--) {
      rest = rest.parts[1];
    }
    return rest.parts[0];
  }

  /** Returns the length of a list or a finite set. */
  public static int length(Value collection) {
    return collection.head == Shape.SET
        ? collection.parts.length
        : Primitives.atLeast(collection.length, 0);
  }

  public static Value list(Value[] elements, Evaluator evaluator) {
    return prependAll(elements, Value.EMPTY_LIST, evaluator);
  }

  public static Value concatenate(Value list, Value rest, Evaluator evaluator) {
    int length = Primitives.atLeast(list.length, 0);
    return rest.length == 0 ? list : prependAll(start(list, length), rest, evaluator);
  }

  public static Value append(Value list, Value last, Evaluator evaluator) {
    return concatenate(list, prepend(last, Value.EMPTY_LIST, evaluator), evaluator);
  }

  public static Value rhead(Value list) {
    return element(list, list.length - 1);
  }

  public static Value rtail(Value list, Evaluator evaluator) {
    return list(start(list, Primitives.atLeast(list.length, 1) - 1), evaluator);
  }

  private static Value[] start(Value list, int count) {
    Value[] elements = new Value[count];
    Value rest = list;
    for (int index = 0; index < count; index++, rest = rest.parts[1]) {
      elements[index] = rest.parts[0];
    }
    return elements;
  }

  private static Value prependAll(Value[] elements, Value rest, Evaluator evaluator) {
    evaluator.fuel.spend(elements.length);
    Value list = rest;
    for (int index = elements.length - 1; index >= 0; index--) {
      list = prepend(elements[index], list, evaluator);
    }
    return list;
  }

  public static boolean inList(Value wanted, Value list, Sort element, Evaluator evaluator) {
    if (!list.isExact || !wanted.isExact) {
      Values values = evaluator.values;
      return truth(evaluator.lists.contains(values.intern(list), values.intern(wanted), element));
    }
    Value rest = list;
    while (rest.length > 0 && !Values.areSame(rest.parts[0], wanted)) {
      rest = rest.parts[1];
    }
    return rest.length > 0;
  }

  /** An uninterned set is finite and has interned elements, so it can be searched as it is. */
  public static boolean inSet(Value wanted, Value set, Sort element, Evaluator evaluator) {
    return truth(evaluator.sets.contains(set, evaluator.values.intern(wanted), element));
  }

  /** Returns a set with an element, or without it. */
  public static Value toggle(
      Value set, Value element, Operator operator, Sort sort, Evaluator evaluator) {
    Value one = evaluator.values.intern(element);
    if (set.head == Shape.SET && one.isExact) {
      Value[] parts = SetValues.toggled(set.parts, one, operator == Operator.UNION);
      return parts == set.parts ? set : SETS.make(parts, evaluator.values);
    }
    Value single = evaluator.apply(Operator.SET, new Value[] {one}, sort, sort);
    return definite(
        evaluator.sets.combine(operator, evaluator.values.intern(set), single, sort.element()));
  }

  /** An uninterned function has interned parts too, and is only looked into. */
  public static Value apply(Value function, Value argument, Sort sort, Evaluator evaluator) {
    return definite(evaluator.functions.apply(function, evaluator.values.intern(argument), sort));
  }

  public static Value applyToSeveral(
      Value function, Value[] arguments, Sort sort, Evaluator evaluator) {
    return definite(
        evaluator.functions.apply(function, evaluator.values.internAll(arguments), sort));
  }

  public static Value update(
      Value function, Value argument, Value result, Sort sort, Evaluator evaluator) {
    Values values = evaluator.values;
    return definite(
        evaluator.functions.update(
            function, values.intern(argument), values.intern(result), sort, false));
  }
}
