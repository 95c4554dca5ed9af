package org.paritykit.mucalc.data.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Rule;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.typing.Rules;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;

/** Applies the functions that a specification declares, and remembers their results. */
final class Rewriter {
  private static final int MOST_REMEMBERED = 1 << 19;

  private final Evaluator evaluator;
  private final Rules rules;
  private final Map<Mapping, Value> constants = new HashMap<>();
  private final Map<Value, Value> results = new HashMap<>();

  Rewriter(Evaluator evaluator, Rules rules) {
    this.evaluator = evaluator;
    this.rules = rules;
  }

  Value constant(Mapping mapping) {
    Value value = constants.get(mapping);
    if (value == null) {
      value = call(mapping, new Value[0]);
      if (!value.isVague) {
        constants.put(mapping, value);
      }
    }
    return value;
  }

  /** Returns the result, which is the application itself if no equation fits. */
  Value call(Mapping function, Value[] arguments) {
    if (arguments.length == 1 && !(function.projects.isEmpty() && function.recognises.isEmpty())) {
      Value selected = select(function, arguments[0]);
      if (selected != null) {
        return selected;
      }
    }
    Value application = evaluator.values.make(function, arguments);
    Value result = rules.mayDefine(function) ? results.get(application) : application;
    if (result == null) {
      result = rewrite(function.name, rules.of(function), arguments);
      if (result == null) {
        rules.requireSound(function.name);
        result = application;
      }
      remember(application, result);
    }
    return result;
  }

  private void remember(Value application, Value result) {
    if (results.size() == MOST_REMEMBERED) {
      results.clear();
    }
    if (!application.isVague && !result.isVague) {
      results.put(application, result);
    }
  }

  /** Applies a projection or a recogniser; null if only equations can tell. */
  private @Nullable Value select(Mapping function, Value argument) {
    if (!argument.isConstructed()) {
      return evaluator.why(argument);
    }
    Mapping constructor = (Mapping) argument.head;
    if (!function.recognises.isEmpty()) {
      return Value.of(function.recognises.contains(constructor));
    }
    Integer index = function.projects.get(constructor);
    return index == null ? null : argument.parts[index];
  }

  /** Applies the first equation that fits, and returns null if none does. */
  @Nullable Value rewrite(String name, List<Rule> equations, Value[] arguments) {
    evaluator.fuel.call(name);
    Value result = null;
    for (int index = 0; result == null && index < equations.size(); index++) {
      Rule rule = equations.get(index);
      Match match = new Match(evaluator, name);
      Value applies = match.of(rule, arguments);
      if (applies == Value.TRUE) {
        result = evaluator.evaluate(rule.result(), match.env());
        requireAgreement(name, equations.subList(index, equations.size()), arguments, result);
      } else if (applies instanceof Unknown unknown && unknown.undefined == null) {
        result = unknown;
      }
    }
    evaluator.fuel.returned();
    return result;
  }

  /** mCRL2 takes overlapping equations in an order of its own, so a plain conflict is refused. */
  private void requireAgreement(String name, List<Rule> from, Value[] arguments, Value result) {
    for (int index = 1; index < from.size() && result.isExact; index++) {
      Rule rule = from.get(index);
      if (rule.condition() != null || !callsNothing(rule.result())) {
        continue;
      }
      Match match = new Match(evaluator, name);
      if (match.of(rule, arguments) == Value.TRUE) {
        Value other = evaluator.evaluate(rule.result(), match.env());
        if (other.isExact && other != result) {
          long line = from.get(0).span().location().line();
          throw rule.span()
              .error(
                  "two equations give "
                      + Unknown.undefined(name, arguments).undefined
                      + (" different values: " + other + " here, and ")
                      + (result + " on line " + line),
                  "Equations have no order; give them conditions that exclude each other.");
        }
      }
    }
  }

  private static boolean callsNothing(Term term) {
    return term instanceof Term.Use
        || term instanceof Term.Numeral
        || (term instanceof Term.Named named && named.mapping().isConstructor)
        || (term instanceof Term.Standard standard && standard.operands().isEmpty());
  }
}
