package org.paritykit.mucalc.data.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Rule;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.value.Shape;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;

/** One attempt to fit an equation to arguments. */
final class Match {
  private final Evaluator evaluator;

  /** In an equation that defines equality, values can only be compared by their form. */
  private final boolean definesEquality;

  private Env env = Env.EMPTY;

  Match(Evaluator evaluator, String function) {
    this.evaluator = evaluator;
    this.definesEquality = function.equals("==");
  }

  /** Returns the values of the equation's variables, once it fits. */
  Env env() {
    return env;
  }

  /** Returns whether the patterns fit and the condition holds. */
  Value of(Rule rule, Value[] arguments) {
    if (rule.patterns().size() != arguments.length) {
      return Value.FALSE;
    }
    Value fits = all(rule.patterns(), arguments, rule.sorts());
    Term condition = rule.condition();
    return fits == Value.TRUE && condition != null ? evaluator.truth(condition, env) : fits;
  }

  private Value all(List<Term> patterns, Value[] values, List<Sort> sorts) {
    evaluator.fuel.enter();
    Value fits = Value.TRUE;
    for (int index = 0; index < values.length && fits != Value.FALSE; index++) {
      fits = Logic.and(fits, one(patterns.get(index), values[index], sorts.get(index)));
    }
    evaluator.fuel.leave();
    return fits;
  }

  private Value one(Term pattern, Value value, Sort sort) {
    if (pattern instanceof Term.Use use && env.find(use.variable()) == null) {
      env = env.with(use.variable(), value);
      return sort.fits(use.sort()) ? Value.TRUE : evaluator.domains.contains(use.sort(), value);
    }
    if (pattern instanceof Term.Application application
        && application.function() instanceof Term.Named named
        && (named.mapping().isConstructor || !isBound(pattern))) {
      return headed(named.mapping(), application.operands(), value);
    }
    if (pattern instanceof Term.Named named
        && evaluator.evaluate(named, env).head == named.mapping()) {
      return headed(named.mapping(), List.of(), value);
    }
    if (!isBound(pattern)) {
      return pattern instanceof Term.Standard standard
          ? standard(standard, value, sort)
          : unsupported(value);
    }
    Value expected = evaluator.evaluate(pattern, env);
    if (definesEquality && sort.hasOwnEquality()) {
      return expected == value && !value.isVague ? Value.TRUE : unsupported(value);
    }
    return evaluator.comparisons.equal(expected, value, sort);
  }

  private boolean isBound(Term pattern) {
    evaluator.fuel.enter();
    boolean isBound =
        pattern instanceof Term.Use use
            ? env.find(use.variable()) != null
            : !(pattern instanceof Term.Lambda || pattern instanceof Term.Quantified)
                && !(pattern instanceof Term.Application call && !isBound(call.function()));
    for (Term operand : pattern.operands()) {
      isBound = isBound && isBound(operand);
    }
    evaluator.fuel.leave();
    return isBound;
  }

  private Value headed(Mapping head, List<Term> patterns, Value value) {
    if (value.head == head && value.parts.length == patterns.size()) {
      return all(patterns, value.parts, head.sort.domain());
    }
    return value.isConstructed() || value.isExact ? Value.FALSE : evaluator.why(value);
  }

  private Value standard(Term.Standard pattern, Value value, Sort sort) {
    List<Term> operands = pattern.operands();
    return switch (pattern.operator()) {
      case PREPEND -> {
        if (value.head == Shape.LIST) {
          yield all(operands, value.parts, List.of(sort.element(), sort));
        }
        yield value.head == Shape.EMPTY_LIST ? Value.FALSE : evaluator.why(value);
      }
      case LIST, APPEND -> wholeList(pattern, value, sort);
      case SUCC -> number(operands.get(0), Operator.PRED, value);
      case NEGATE -> number(operands.get(0), Operator.NEGATE, value);
      case CAST -> one(operands.get(0), value, sort);
      case ADD -> {
        int known = isBound(operands.get(1)) ? 1 : 0;
        yield isBound(operands.get(known))
            ? number(
                operands.get(1 - known),
                Operator.SUBTRACT,
                value,
                evaluator.evaluate(operands.get(known), env))
            : unsupported(value);
      }
      default -> unsupported(value);
    };
  }

  private Value number(Term pattern, Operator inverse, Value... operands) {
    Value[] value = {evaluator.numbers.apply(inverse, operands, Sort.REAL)};
    return all(List.of(pattern), value, List.of(Sort.REAL));
  }

  private Value wholeList(Term.Standard pattern, Value list, Sort sort) {
    List<Value> elements = new ArrayList<>();
    Value end = evaluator.lists.unroll(list, elements);
    List<Term> operands = pattern.operands();
    if (pattern.operator() == Operator.LIST && elements.size() > operands.size()) {
      return Value.FALSE;
    }
    if (end.head != Shape.EMPTY_LIST) {
      return evaluator.why(end);
    }
    if (pattern.operator() == Operator.LIST) {
      List<Sort> sorts = Collections.nCopies(operands.size(), sort.element());
      return elements.size() == operands.size()
          ? all(operands, elements.toArray(new Value[0]), sorts)
          : Value.FALSE;
    }
    if (elements.isEmpty()) {
      return Value.FALSE;
    }
    Value last = elements.remove(elements.size() - 1);
    Value[] parts = {evaluator.lists.prepend(elements, end), last};
    return all(operands, parts, List.of(sort, sort.element()));
  }

  /** Other equations may still apply. */
  private static Value unsupported(Value value) {
    return Unknown.undefined(value);
  }
}
