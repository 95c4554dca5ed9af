package org.paritykit.mucalc.data.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Split;
import org.paritykit.mucalc.data.value.Symbol;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;

/**
 * The operations on sets. A set is a test with finitely many exceptions, so that adding and
 * removing elements leads back to the same value, even if the set is a comprehension.
 */
final class SetValues {
  private final Evaluator evaluator;

  SetValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value apply(Operator operator, Value[] operands, Sort element) {
    return switch (operator) {
      case SET -> of(Arrays.asList(operands), element);
      case SET_OF -> set(operands[0], List.of());
      case BAG_TO_SET ->
          operands[0].head == Shape.BAG
              ? of(BagValues.elements(operands[0]), element)
              : testing(Shape.OCCURS, operands);
      case IN_SET -> contains(operands[1], operands[0], element);
      case COMPLEMENT -> complement(operands[0]);
      case UNION -> union(operands[0], operands[1], element);
      case INTERSECTION -> intersection(operands[0], operands[1], element);
      case DIFFERENCE -> intersection(operands[0], complement(operands[1]), element);
      case SIZE -> size(operands[0]);
      default -> pick(operands[0], element);
    };
  }

  Value of(List<Value> elements, Sort sort) {
    Set<Value> exact = new HashSet<>();
    List<Value> others = new ArrayList<>();
    for (Value element : elements) {
      (element.isExact ? exact : others).add(element);
    }
    Value set = set(evaluator.values.make(Shape.NONE), exact);
    for (Value other : others) {
      set = union(set, testing(Shape.IS, other), sort);
    }
    return set;
  }

  private Value testing(Shape test, Value... parts) {
    return set(evaluator.values.make(test, parts), List.of());
  }

  private Value set(Value test, Collection<Value> exceptions) {
    evaluator.fuel.spend(exceptions.size() / 4);
    List<Value> parts = new ArrayList<>(exceptions);
    parts.sort(Value::compareAge);
    parts.add(0, test);
    return evaluator.values.make(Shape.SET, parts.toArray(new Value[0]));
  }

  static List<Value> exceptions(Value set) {
    return Arrays.asList(set.parts).subList(1, set.parts.length);
  }

  static boolean isFinite(Value set) {
    return set.head == Shape.SET && set.parts[0].head == Shape.NONE;
  }

  private Value complement(Value set) {
    if (set.head != Shape.SET) {
      return evaluator.why(set);
    }
    Value test = set.parts[0];
    Value opposite =
        test.head == Shape.NOT ? test.parts[0] : evaluator.values.make(Shape.NOT, test);
    return set(opposite, exceptions(set));
  }

  private Value union(Value left, Value right, Sort element) {
    for (List<Value> order : List.of(List.of(left, right), List.of(right, left))) {
      Value larger = isFinite(order.get(1)) ? adding(order.get(0), order.get(1), element) : null;
      if (larger != null) {
        return larger;
      }
    }
    return left == right && !left.isVague ? left : testing(Shape.EITHER, left, right);
  }

  /** Returns a set with the elements of a finite one; null if it is not known which it has. */
  private @Nullable Value adding(Value set, Value finite, Sort element) {
    if (set.head != Shape.SET) {
      return null;
    }
    Set<Value> exceptions = new LinkedHashSet<>(exceptions(set));
    for (Value added : exceptions(finite)) {
      Value contained = contains(set, added, element);
      if (!contained.isDecided()) {
        return null;
      }
      if (contained == Value.FALSE && !exceptions.remove(added)) {
        exceptions.add(added);
      }
    }
    return set(set.parts[0], exceptions);
  }

  private Value intersection(Value left, Value right, Sort element) {
    for (List<Value> order : List.of(List.of(left, right), List.of(right, left))) {
      Value smaller = isFinite(order.get(0)) ? keeping(order.get(0), order.get(1), element) : null;
      if (smaller != null) {
        return smaller;
      }
    }
    Value outside = union(complement(left), complement(right), element);
    return outside.head != Shape.SET || outside.parts[0].head == Shape.EITHER
        ? testing(Shape.BOTH, left, right)
        : complement(outside);
  }

  private @Nullable Value keeping(Value finite, Value set, Sort element) {
    List<Value> kept = new ArrayList<>();
    for (Value candidate : exceptions(finite)) {
      Value contained = contains(set, candidate, element);
      if (!contained.isDecided()) {
        return null;
      }
      if (contained == Value.TRUE) {
        kept.add(candidate);
      }
    }
    return set(finite.parts[0], kept);
  }

  Value contains(Value set, Value wanted, Sort element) {
    if (set.head != Shape.SET) {
      return evaluator.why(set);
    }
    Value isException =
        wanted.isExact
            ? Value.of(Collections.binarySearch(exceptions(set), wanted, Value::compareAge) >= 0)
            : isAmong(wanted, exceptions(set), element);
    return Logic.not(Logic.same(passes(set.parts[0], wanted, element), isException));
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

  private Value passes(Value test, Value wanted, Sort element) {
    if (!(test.head instanceof Shape shape)) {
      return evaluator.functions.comprehended(test, wanted, element, Value.FALSE);
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value[] parts = test.parts;
    Value passes =
        switch (shape) {
          case NOT -> Logic.not(passes(parts[0], wanted, element));
          case IS -> evaluator.comparisons.equal(wanted, parts[0], element);
          case OCCURS -> evaluator.bags.contains(parts[0], wanted, element);
          case EITHER, BOTH -> {
            boolean isAnd = shape == Shape.BOTH;
            Value first = contains(parts[0], wanted, element);
            yield first == Value.of(!isAnd)
                ? first
                : Logic.join(isAnd, first, contains(parts[1], wanted, element));
          }
          default -> Value.FALSE;
        };
    evaluator.fuel.leave();
    return passes;
  }

  Value equal(Value left, Value right, Sort element) {
    if (left.head == Shape.SET
        && right.head == Shape.SET
        && left.parts[0] == right.parts[0]
        && !left.isVague) {
      return Value.of(left == right);
    }
    return evaluator.forAll(
        List.of(element),
        any -> Logic.same(contains(left, any[0], element), contains(right, any[0], element)));
  }

  Value isSubset(Value left, Value right, Sort element) {
    if (isFinite(left)) {
      Value all = Value.TRUE;
      for (Value member : exceptions(left)) {
        all = Logic.and(all, contains(right, member, element));
      }
      return all;
    }
    return evaluator.forAll(
        List.of(element),
        any ->
            Logic.or(Logic.not(contains(left, any[0], element)), contains(right, any[0], element)));
  }

  private Value size(Value collection) {
    if (collection.head == Shape.BAG) {
      return evaluator.bags.size(collection);
    }
    return isFinite(collection)
        ? evaluator.numbers.of(exceptions(collection).size())
        : whyNotFinite("#", collection);
  }

  /** Returns the least element. */
  private Value pick(Value collection, Sort element) {
    List<Value> elements = isFinite(collection) ? exceptions(collection) : List.of();
    elements = collection.head == Shape.BAG ? BagValues.elements(collection) : elements;
    if (elements.isEmpty()) {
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
        ? Unknown.undefined(operation, collection)
        : evaluator.why(symbols.iterator().next());
  }
}
