package org.paritykit.mucalc.data.evaluate;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Value;

/** Applies, updates and compares functions. */
final class FunctionValues {
  private final Evaluator evaluator;

  FunctionValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Value apply(Value function, Value[] arguments, Sort sort) {
    Value base = function;
    for (; base.head == Shape.UPDATE; base = base.parts[0]) {
      Value isUpdated =
          evaluator.comparisons.equal(arguments[0], base.parts[1], sort.domain().get(0));
      if (isUpdated != Value.FALSE) {
        return isUpdated == Value.TRUE ? base.parts[2] : isUpdated;
      }
    }
    if (base.head instanceof Mapping mapping) {
      Value[] all = Arrays.copyOf(base.parts, base.parts.length + arguments.length);
      System.arraycopy(arguments, 0, all, base.parts.length, arguments.length);
      return evaluator.rewriter.call(mapping, all);
    }
    if (base.head instanceof Term.Lambda lambda) {
      evaluator.fuel.spend(1);
      Env captured = Env.EMPTY.with(lambda.captured, base.parts);
      return evaluator.evaluate(lambda.body, captured.with(lambda.parameters, arguments));
    }
    return base.head == Shape.ALWAYS ? base.parts[0] : evaluator.why(base);
  }

  /** Applies the body of a comprehension to a value, which may be of a wider sort than its own. */
  Value comprehended(Value function, Value argument, Sort element, Value outside) {
    Sort sort = ((Term.Lambda) function.head).sort();
    Sort own = sort.domain().get(0);
    Value isInside = element.fits(own) ? Value.TRUE : evaluator.domains.contains(own, argument);
    if (isInside != Value.TRUE) {
      return isInside == Value.FALSE ? outside : isInside;
    }
    Value result = apply(function, new Value[] {argument}, sort);
    return outside == Value.FALSE ? evaluator.asTruth(result) : result;
  }

  /** Keeps updates in one order and drops idle ones, so that equal histories give one value. */
  Value update(Value function, Value argument, Value result, Sort sort) {
    if (!argument.isExact) {
      return evaluator.values.make(Shape.UPDATE, function, argument, result);
    }
    Map<Value, Value> updates = new TreeMap<>(Value::compareAge);
    Value base = function;
    for (; base.head == Shape.UPDATE && base.parts[1].isExact; base = base.parts[0]) {
      updates.putIfAbsent(base.parts[1], base.parts[2]);
    }
    updates.put(argument, result);
    if (!result.isVague && apply(base, new Value[] {argument}, sort) == result) {
      updates.remove(argument);
    }
    evaluator.fuel.spend(updates.size());
    for (Map.Entry<Value, Value> update : updates.entrySet()) {
      base = evaluator.values.make(Shape.UPDATE, base, update.getKey(), update.getValue());
    }
    return base;
  }

  Value equal(Value left, Value right, Sort sort) {
    return evaluator.forAll(
        sort.domain(),
        any ->
            evaluator.comparisons.equal(
                apply(left, any, sort), apply(right, any, sort), sort.result()));
  }
}
