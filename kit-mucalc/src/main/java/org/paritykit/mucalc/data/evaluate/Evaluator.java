package org.paritykit.mucalc.data.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.paritykit.mucalc.data.term.Fuel;
import org.paritykit.mucalc.data.term.Operator;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.data.typing.Rules;
import org.paritykit.mucalc.data.value.Symbol;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;
import org.paritykit.mucalc.data.value.Values;

/**
 * Evaluates terms. With symbols among the values, a result holds for all that they stand for; where
 * that cannot be said, or a function is not defined, the result is {@link Unknown}.
 */
public final class Evaluator {
  /** An operand after an unknown one may recurse for ever, since that one may be its guard. */
  private static final int MOST_GUESSES = 6;

  public final Values values = new Values();
  public final Fuel fuel;
  public final Domains domains;
  public final Comparisons comparisons;
  final Rewriter rewriter;
  final Numbers numbers = new Numbers(this);
  final ListValues lists = new ListValues(this);
  final SetValues sets = new SetValues(this);
  final BagValues bags = new BagValues(this);
  final FunctionValues functions = new FunctionValues(this);

  /** How many splits that may go on for ever all quantifiers have tried so far. */
  long guessedSplits;

  public Evaluator(Rules rules, Fuel fuel) {
    this.fuel = fuel;
    this.rewriter = new Rewriter(this, rules);
    this.domains = new Domains(this, rules);
    this.comparisons = new Comparisons(this, rules);
  }

  /** Evaluates a term of sort {@code Bool} to true, false or an unknown. */
  public Value truth(Term term, Env env) {
    return asTruth(evaluate(term, env));
  }

  Value asTruth(Value value) {
    return value.isDecided() ? value : why(value);
  }

  /** Returns why a value does not have the form that an operation needs. */
  public Unknown why(Value value) {
    if (value instanceof Unknown unknown) {
      return unknown.with(null);
    }
    if (value instanceof Symbol symbol) {
      return domains.untilOpened(symbol);
    }
    return value.isVague ? whyVague(value.parts) : Unknown.undefined(value);
  }

  /** Returns the best reason among the unknown parts of some values. */
  Unknown whyVague(Value[] some) {
    Unknown reason = Unknown.VARIES;
    fuel.enter();
    fuel.spend(1);
    for (Value value : some) {
      reason = value.isVague ? reason.orBetter(why(value)) : reason;
    }
    fuel.leave();
    return reason;
  }

  public Value[] evaluate(List<Term> terms, Env env) {
    Value[] results = new Value[terms.size()];
    for (int index = 0; index < results.length; index++) {
      results[index] = evaluate(terms.get(index), env);
    }
    return results;
  }

  public Value evaluate(Term term, Env env) {
    if (term instanceof Term.Use use) {
      return env.get(use.variable());
    }
    fuel.enter();
    Value value = compound(term, env);
    fuel.leave();
    return value;
  }

  private Value compound(Term term, Env env) {
    if (term instanceof Term.Standard standard) {
      return standard(standard, env);
    }
    if (term instanceof Term.Application application) {
      Value[] arguments = evaluate(application.operands(), env);
      return application.function() instanceof Term.Lambda lambda
          ? evaluate(lambda.body, env.with(lambda.parameters, arguments))
          : functions.apply(
              evaluate(application.function(), env), arguments, application.function().sort());
    }
    if (term instanceof Term.Named named) {
      return rewriter.constant(named.mapping());
    }
    if (term instanceof Term.Numeral numeral) {
      return values.number(numeral.value());
    }
    if (term instanceof Term.Lambda lambda) {
      return values.make(lambda, env.get(lambda.captured));
    }
    Term.Quantified quantified = (Term.Quantified) term;
    return quantify(
        quantified.isUniversal(),
        quantified.variables(),
        env,
        cell -> truth(quantified.body(), cell.env()));
  }

  /** Returns whether a truth holds for all values of some variables, or for some. */
  public Value quantify(
      boolean isUniversal, List<Variable> variables, Env env, Function<Cell, Value> truth) {
    return new Cases(this, isUniversal, variables, env).decide(truth);
  }

  /** Returns whether a truth holds for all values of some sorts. */
  Value forAll(List<Sort> sorts, Function<Value[], Value> truth) {
    List<Variable> variables = new ArrayList<>();
    for (Sort sort : sorts) {
      variables.add(new Variable("", sort, null));
    }
    return quantify(true, variables, Env.EMPTY, cell -> truth.apply(cell.env().get(variables)));
  }

  private Value standard(Term.Standard term, Env env) {
    List<Term> operands = term.operands();
    return switch (term.operator()) {
      case TRUE -> Value.TRUE;
      case FALSE -> Value.FALSE;
      case NOT -> Logic.not(truth(operands.get(0), env));
      case AND, OR, IMPLIES -> connective(term.operator(), operands, env);
      case IF -> conditional(operands, env);
      default -> strict(term, evaluate(operands, env));
    };
  }

  private Value connective(Operator operator, List<Term> operands, Env env) {
    boolean isAnd = operator == Operator.AND;
    Value result = Value.of(isAnd);
    for (int index = 0; index < operands.size() && result != Value.of(!isAnd); index++) {
      Value next =
          result.isDecided() ? truth(operands.get(index), env) : guess(operands.get(index), env);
      boolean isPremise = operator == Operator.IMPLIES && index == 0;
      result = Logic.join(isAnd, result, isPremise ? Logic.not(next) : next);
    }
    return result;
  }

  private Value guess(Term operand, Env env) {
    if (fuel.guesses() >= MOST_GUESSES) {
      return Unknown.VARIES;
    }
    fuel.addGuesses(1);
    Value truth = truth(operand, env);
    fuel.addGuesses(-1);
    return truth;
  }

  private Value conditional(List<Term> operands, Env env) {
    Value condition = truth(operands.get(0), env);
    return condition.isDecided()
        ? evaluate(operands.get(condition == Value.TRUE ? 1 : 2), env)
        : condition;
  }

  private Value strict(Term.Standard term, Value[] operands) {
    Operator operator = term.operator();
    if (operator.isOnNumbers()) {
      return numbers.apply(operator, operands, term.sort());
    }
    if (operator.isOnLists()) {
      return lists.apply(operator, operands, term.on().element());
    }
    if (operator.isOnSets()) {
      return sets.apply(operator, operands, term.on().element());
    }
    return switch (operator) {
      case EQUAL -> comparisons.equal(operands[0], operands[1], term.on());
      case UNEQUAL -> Logic.not(comparisons.equal(operands[0], operands[1], term.on()));
      case LESS -> comparisons.less(operands[0], operands[1], false, term.on());
      case AT_MOST -> comparisons.less(operands[0], operands[1], true, term.on());
      case UPDATE -> functions.update(operands[0], operands[1], operands[2], term.on());
      default -> bags.apply(operator, operands, term.on().element());
    };
  }
}
