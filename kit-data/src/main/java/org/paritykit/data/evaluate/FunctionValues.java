package org.paritykit.data.evaluate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/** Applies, updates and compares functions. */
public final class FunctionValues {
  private static final Maker UPDATES = new Maker(Shape.UPDATES, 0);

  private final Evaluator evaluator;

  FunctionValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Value apply(Value function, Value[] arguments, Sort sort) {
    if (function.head instanceof Domain domain) {
      return lookUp(function, domain, arguments);
    }
    if (function.head == Shape.UPDATES || function.head == Shape.UPDATE) {
      return applyUpdated(function, arguments[0], sort);
    }
    if (function.head instanceof Closure closure) {
      return closure.apply(function.parts, arguments, evaluator);
    }
    if (function.head instanceof Mapping mapping) {
      Value[] all = Arrays.copyOf(function.parts, function.parts.length + arguments.length);
      System.arraycopy(arguments, 0, all, function.parts.length, arguments.length);
      return evaluator.definitions.call(mapping, all, evaluator);
    }
    return evaluator.why(function);
  }

  /** Does the same for one argument, and makes no array where it can look the result up. */
  public Value apply(Value function, Value argument, Sort sort) {
    if (function.head instanceof Domain domain) {
      int part = domain.isListed() ? domain.indexOf(0, argument) : 0;
      if (part >= 0) {
        return function.parts[part];
      }
    }
    return function.head == Shape.UPDATES
        ? applyUpdated(function, argument, sort)
        : apply(function, new Value[] {argument}, sort);
  }

  private Value lookUp(Value function, Domain domain, Value[] arguments) {
    int part = 0;
    for (int index = 0; index < domain.values.size(); index++) {
      int place = domain.indexOf(index, arguments[index]);
      if (place < 0) {
        return isConstant(function) ? function.parts[0] : whyInexact(arguments[index]);
      }
      part = part * domain.values.get(index).size() + place;
    }
    return function.parts[part];
  }

  private static boolean isConstant(Value table) {
    for (Value result : table.parts) {
      if (result != table.parts[0]) {
        return false;
      }
    }
    return true;
  }

  private Unknown whyInexact(Value argument) {
    Set<Symbol> symbols = Cell.symbolsIn(new Value[] {argument}, 0);
    return evaluator.why(symbols.isEmpty() ? argument : symbols.iterator().next());
  }

  private Value applyUpdated(Value function, Value argument, Sort sort) {
    Value base = function;
    for (; base.head == Shape.UPDATES || base.head == Shape.UPDATE; base = base.parts[0]) {
      Value[] parts = base.parts;
      if (base.head == Shape.UPDATES && argument.isExact) {
        int index = ValueOrder.search(parts, 1, 2, argument);
        if (index >= 0) {
          return parts[index + 1];
        }
        continue;
      }
      for (int index = 1; index < parts.length; index += 2) {
        Value isUpdated = evaluator.comparisons.equal(argument, parts[index], sort.domain().get(0));
        if (isUpdated != Value.FALSE) {
          return isUpdated == Value.TRUE ? parts[index + 1] : isUpdated;
        }
      }
    }
    return apply(base, argument, sort);
  }

  /** Applies the body of a comprehension to a value, which may be of a wider sort than its own. */
  Value comprehended(Value function, Value argument, Sort element, Value outside) {
    Closure closure = (Closure) function.head;
    Sort own = closure.sort.parts().get(0);
    Value isInside = element.fits(own) ? Value.TRUE : evaluator.domains.contains(own, argument);
    if (isInside != Value.TRUE) {
      return isInside == Value.FALSE ? outside : isInside;
    }
    Value result = closure.apply(function.parts, new Value[] {argument}, evaluator);
    return outside == Value.FALSE ? evaluator.asTruth(result) : result;
  }

  /**
   * Keeps updates in order and drops idle ones, so that a function in normal form stays so.
   *
   * @param interns false if the function and the result may be uninterned
   */
  public Value update(Value function, Value argument, Value result, Sort sort, boolean interns) {
    if (!argument.isExact) {
      return evaluator.values.make(Shape.UPDATE, function, argument, result);
    }
    evaluator.fuel.spend(function.parts.length / 16);
    if (function.head instanceof Domain domain && domain.isListed()) {
      Value[] results = function.parts.clone();
      results[domain.indexOf(0, argument)] = result;
      return interns
          ? evaluator.values.make(domain, results)
          : domain.maker.make(results, evaluator.values);
    }
    Value[] parts = function.head == Shape.UPDATES ? function.parts : new Value[] {function};
    int index = ValueOrder.search(parts, 1, 2, argument);
    int before = index < 0 ? ~index : index;
    int after = index < 0 ? before : before + 2;
    int added = !result.isVague && apply(parts[0], argument, sort) == result ? 0 : 2;
    Value[] updated = Arrays.copyOf(parts, parts.length - (after - before) + added);
    System.arraycopy(parts, after, updated, before + added, parts.length - after);
    if (added > 0) {
      updated[before] = argument;
      updated[before + 1] = result;
    }
    if (updated.length == 1) {
      return updated[0];
    }
    return interns
        ? evaluator.values.make(Shape.UPDATES, updated)
        : UPDATES.make(updated, evaluator.values);
  }

  Value equal(Value left, Value right, Sort sort) {
    return evaluator.forAll(
        sort.domain(),
        any ->
            evaluator.comparisons.equal(
                apply(left, any, sort), apply(right, any, sort), sort.result()));
  }

  /** Returns all functions of a sort, or null if their arguments cannot be listed. */
  @Nullable List<Value> all(Sort sort, List<Value> results) {
    Domain domain = evaluator.normalForms.domain(sort.domain());
    if (domain == null || (!domain.isListed() && results.size() > 1)) {
      return null;
    }
    List<Value> all = new ArrayList<>();
    for (List<Value> table : Lists.cartesianProduct(Collections.nCopies(domain.size(), results))) {
      all.add(evaluator.values.make(domain, table.toArray(Value.NO_PARTS)));
    }
    return all;
  }
}
