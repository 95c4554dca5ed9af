package org.paritykit.data.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/** The operations on sets. A set is finite, or a test with finitely many exceptions. */
public final class SetValues {
  /** Up to this size, looking at each element is quicker than comparing with a few. */
  private static final int SCANNED = 24;

  private final Evaluator evaluator;
  private final SetTests tests;

  SetValues(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.tests = new SetTests(evaluator);
  }

  Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case SET -> of(operands, element);
      case SET_OF -> normal(asking(Shape.SATISFIES, operands[0]), element);
      case BAG_TO_SET ->
          operands[0].head == Shape.BAG
              ? finite(BagValues.elements(operands[0]))
              : normal(asking(Shape.OCCURS, operands[0]), element);
      case IN_SET -> contains(operands[1], operands[0], element);
      case COMPLEMENT ->
          combine(Operator.DIFFERENCE, tested(Value.TRUE, empty(), empty()), operands[0], element);
      case SIZE -> size(operands[0], element);
      case PICK -> pick(operands[0], element);
      default -> combine(operator, operands[0], operands[1], element);
    };
  }

  Value of(Value[] elements, Sort sort) {
    if (elements.length <= SCANNED && areExact(elements)) {
      Value[] sorted = Value.NO_PARTS;
      for (Value element : elements) {
        sorted = toggled(sorted, element, true);
      }
      return evaluator.values.make(Shape.SET, sorted);
    }
    Set<Value> exact = new TreeSet<>(ValueOrder.INSTANCE);
    List<Value> others = new ArrayList<>();
    for (Value element : elements) {
      (element.isExact ? exact : others).add(element);
    }
    Value set = finite(exact);
    for (Value other : others) {
      set = combine(Operator.UNION, set, asking(Shape.IS, other), sort);
    }
    return set;
  }

  private static boolean areExact(Value[] values) {
    for (Value value : values) {
      if (!value.isExact) {
        return false;
      }
    }
    return true;
  }

  private Value finite(Collection<Value> inOrder) {
    return evaluator.values.make(Shape.SET, inOrder.toArray(Value.NO_PARTS));
  }

  private Value empty() {
    return evaluator.values.make(Shape.SET);
  }

  private Value asking(Shape question, Value about) {
    return tested(tests.asking(question, about), empty(), empty());
  }

  private Value tested(Value test, Value added, Value removed) {
    return evaluator.values.make(Shape.TESTED, test, added, removed);
  }

  private Value normal(Value set, Sort element) {
    return evaluator.normalForms.collection(set, element, false);
  }

  /** Returns whether a union, an intersection or a difference has an element. */
  static boolean keeps(Operator operator, boolean isInLeft, boolean isInRight) {
    if (operator == Operator.UNION) {
      return isInLeft || isInRight;
    }
    return isInLeft && isInRight == (operator == Operator.INTERSECTION);
  }

  /** Returns a union, an intersection or a difference. */
  public Value combine(Operator operator, Value left, Value right, Sort element) {
    if (left.head == Shape.SET && right.head == Shape.SET) {
      return merge(operator, left, right);
    }
    Value exact = withExceptions(operator, left, right, element);
    if (exact != null) {
      return normal(exact, element);
    }
    Value test = tests.combine(operator, wholeTest(left), wholeTest(right));
    return tested(test, empty(), empty());
  }

  private Value merge(Operator operator, Value left, Value right) {
    Value[] some = left.parts;
    Value[] others = right.parts;
    evaluator.fuel.spend((some.length + others.length) / 8);
    if (others.length == 1 && operator != Operator.INTERSECTION) {
      return toggle(left, others[0], operator == Operator.UNION);
    }
    boolean keepsShared = keeps(operator, true, true);
    boolean keepsLeft = keeps(operator, true, false);
    boolean keepsRight = keeps(operator, false, true);
    Value[] merged = new Value[some.length + others.length];
    int size = 0;
    for (int one = 0, other = 0; one < some.length || other < others.length; ) {
      int order = one == some.length ? 1 : -1;
      if (one < some.length && other < others.length) {
        order = ValueOrder.INSTANCE.compare(some[one], others[other]);
      }
      if (order == 0 ? keepsShared : (order < 0 ? keepsLeft : keepsRight)) {
        merged[size++] = order <= 0 ? some[one] : others[other];
      }
      one += order <= 0 ? 1 : 0;
      other += order >= 0 ? 1 : 0;
    }
    return size == some.length
        ? left
        : evaluator.values.make(Shape.SET, Arrays.copyOf(merged, size));
  }

  /** Returns a finite set with an exact element, or without it. */
  public Value toggle(Value finite, Value element, boolean isIn) {
    Value[] parts = toggled(finite.parts, element, isIn);
    return parts == finite.parts ? finite : evaluator.values.make(Shape.SET, parts);
  }

  /** Returns ordered elements with one, or without it: the same array if nothing changes. */
  public static Value[] toggled(Value[] parts, Value element, boolean isIn) {
    int index = ValueOrder.search(parts, 0, 1, element);
    if (isIn == index >= 0) {
      return parts;
    }
    Value[] changed = new Value[parts.length + (isIn ? 1 : -1)];
    int before = isIn ? ~index : index;
    System.arraycopy(parts, 0, changed, 0, before);
    if (isIn) {
      changed[before] = element;
      System.arraycopy(parts, before, changed, before + 1, parts.length - before);
    } else {
      System.arraycopy(parts, before + 1, changed, before, changed.length - before);
    }
    return changed;
  }

  /** Combines the tests, and returns null if it is not known what an exception comes to. */
  private @Nullable Value withExceptions(Operator operator, Value left, Value right, Sort element) {
    Value test = tests.combine(operator, testOf(left), testOf(right));
    Set<Value> candidates = new TreeSet<>(ValueOrder.INSTANCE);
    addExceptions(left, candidates);
    addExceptions(right, candidates);
    evaluator.fuel.spend(candidates.size());
    List<Value> added = new ArrayList<>();
    List<Value> removed = new ArrayList<>();
    for (Value candidate : candidates) {
      Value inLeft = contains(left, candidate, element);
      Value inRight = contains(right, candidate, element);
      Value isIn =
          Logic.join(
              operator != Operator.UNION,
              inLeft,
              operator == Operator.DIFFERENCE ? Logic.not(inRight) : inRight);
      Value passes = tests.passes(test, candidate, element);
      if (!isIn.isDecided() || !passes.isDecided()) {
        return null;
      }
      if (isIn != passes) {
        (isIn == Value.TRUE ? added : removed).add(candidate);
      }
    }
    if (test == Value.TRUE && evaluator.domains.extent(element).isEndless()) {
      return evaluator.values.make(Shape.ALL_BUT, finite(removed));
    }
    return test == Value.FALSE ? finite(added) : tested(test, finite(added), finite(removed));
  }

  private Value testOf(Value set) {
    if (set.head == Shape.SET || set.head == Shape.ALL_BUT) {
      return Value.of(set.head == Shape.ALL_BUT);
    }
    return set.head == Shape.TESTED ? set.parts[0] : tests.asking(Shape.WITHIN, set);
  }

  /** Returns a test that needs no exceptions. */
  private Value wholeTest(Value set) {
    Set<Value> exceptions = new HashSet<>();
    addExceptions(set, exceptions);
    return exceptions.isEmpty() ? testOf(set) : tests.asking(Shape.WITHIN, set);
  }

  private static void addExceptions(Value set, Set<Value> exceptions) {
    if (set.head == Shape.SET) {
      Collections.addAll(exceptions, set.parts);
    } else if (set.head == Shape.ALL_BUT || set.head == Shape.TESTED) {
      for (int part = set.head == Shape.TESTED ? 1 : 0; part < set.parts.length; part++) {
        Collections.addAll(exceptions, set.parts[part].parts);
      }
    }
  }

  public Value contains(Value set, Value wanted, Sort element) {
    if (set.head == Shape.SET) {
      return wanted.isExact
          ? Value.of(has(set.parts, wanted))
          : isAmong(wanted, Arrays.asList(set.parts), element);
    }
    if (set.head == Shape.ALL_BUT) {
      return Logic.not(contains(set.parts[0], wanted, element));
    }
    if (set.head != Shape.TESTED) {
      return evaluator.why(set);
    }
    Value isKept = Logic.not(contains(set.parts[2], wanted, element));
    Value passes = Logic.and(isKept, tests.passes(set.parts[0], wanted, element));
    return Logic.or(contains(set.parts[1], wanted, element), passes);
  }

  private static boolean has(Value[] elements, Value wanted) {
    if (elements.length > SCANNED) {
      return ValueOrder.search(elements, 0, 1, wanted) >= 0;
    }
    for (Value element : elements) {
      if (element == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a value is one of some others; a symbol is to be split on all at once. */
  Value isAmong(Value wanted, List<Value> candidates, Sort element) {
    Value found = Value.FALSE;
    Set<Value> possible = new LinkedHashSet<>();
    for (int index = 0; index < candidates.size() && found != Value.TRUE; index++) {
      Value equal = evaluator.comparisons.equal(wanted, candidates.get(index), element);
      if (equal instanceof Unknown unknown
          && unknown.split != null
          && unknown.split.symbol() == wanted
          && unknown.split.kind() == Split.Kind.VALUES) {
        possible.addAll(unknown.split.values());
      } else {
        found = Logic.or(found, equal);
      }
    }
    return possible.isEmpty()
        ? found
        : Logic.or(Unknown.until((Symbol) wanted, Split.Kind.VALUES, possible), found);
  }

  Value equal(Value left, Value right, Sort element) {
    if (left.head == Shape.TESTED
        && right.head == Shape.TESTED
        && left.parts[0] == right.parts[0]
        && !left.isVague) {
      return Value.of(left == right);
    }
    return evaluator.forAll(
        List.of(element),
        any -> Logic.same(contains(left, any[0], element), contains(right, any[0], element)));
  }

  Value isSubset(Value left, Value right, Sort element) {
    if (left.head == Shape.SET && right.head == Shape.SET) {
      evaluator.fuel.spend(left.parts.length / 8);
      for (Value member : left.parts) {
        if (!has(right.parts, member)) {
          return Value.FALSE;
        }
      }
      return Value.TRUE;
    }
    Value outside = combine(Operator.DIFFERENCE, left, right, element);
    return outside.isExact
        ? Value.of(outside.head == Shape.SET && outside.parts.length == 0)
        : evaluator.forAll(List.of(element), any -> Logic.not(contains(outside, any[0], element)));
  }

  private Value size(Value collection, Sort element) {
    if (collection.head == Shape.SET) {
      return evaluator.values.number(collection.parts.length);
    }
    List<Value> elements =
        collection.head == Shape.TESTED ? distinctElements(collection, element) : null;
    Value size =
        elements != null
            ? evaluator.values.number(elements.size())
            : evaluator.bags.size(collection);
    return size != null ? size : whyNotFinite("#", collection);
  }

  /** Lists a set that was made of single elements which are not exact; null if it cannot. */
  private @Nullable List<Value> distinctElements(Value set, Sort element) {
    Set<Value> candidates = new LinkedHashSet<>(Arrays.asList(set.parts[1].parts));
    if (!tests.addElements(set.parts[0], candidates)) {
      return null;
    }
    List<Value> distinct = new ArrayList<>();
    for (Value candidate : candidates) {
      Value isNew =
          Logic.and(
              contains(set, candidate, element), Logic.not(isAmong(candidate, distinct, element)));
      if (!isNew.isDecided()) {
        return null;
      }
      if (isNew == Value.TRUE) {
        distinct.add(candidate);
      }
    }
    return distinct;
  }

  /** Returns the least element. */
  private Value pick(Value collection, Sort element) {
    List<Value> elements = collection.head == Shape.SET ? List.of(collection.parts) : List.of();
    elements = collection.head == Shape.BAG ? BagValues.elements(collection) : elements;
    elements = collection.head == Shape.TESTED ? distinctElements(collection, element) : elements;
    if (elements == null || elements.isEmpty()) {
      return whyNotFinite("pick", collection);
    }
    Value least = elements.get(0);
    for (Value candidate : elements) {
      Value less = evaluator.comparisons.less(candidate, least, false, element);
      if (!less.isDecided()) {
        return less;
      }
      least = less == Value.TRUE ? candidate : least;
    }
    return least;
  }

  private Value whyNotFinite(String operation, Value collection) {
    if (collection.isVague) {
      return evaluator.why(collection);
    }
    Set<Symbol> symbols = Cell.symbolsIn(new Value[] {collection}, 0);
    return symbols.isEmpty()
        ? evaluator.values.undefined(operation, collection)
        : evaluator.why(symbols.iterator().next());
  }
}
