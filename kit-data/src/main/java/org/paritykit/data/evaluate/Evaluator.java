package org.paritykit.data.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/**
 * What one thread needs to evaluate: the standard operations, and its own counters and caches.
 *
 * <p>With symbols among the operands, a result holds for all that they stand for. Where that cannot
 * be said, or an operation is not defined, the result is {@link Unknown}.
 */
public final class Evaluator {
  public final Values values;
  public final Fuel fuel;
  public final Memos memos = new Memos();
  public final Shortcuts shortcuts = new Shortcuts();
  public final Domains domains = new Domains(this);
  public final Comparisons comparisons = new Comparisons(this);
  public final Numbers numbers = new Numbers(this);
  public final ListValues lists = new ListValues(this);
  public final SetValues sets = new SetValues(this);
  public final FunctionValues functions = new FunctionValues(this);
  public final NormalForms normalForms = new NormalForms(this);
  final BagValues bags = new BagValues(this);
  final Definitions definitions;

  /** The value of the latest number that was asked for as a small one, and was not. */
  public Value notSmall = Unknown.VARIES;

  /** Whether a second equation is being tried, to see if it agrees with the first. */
  public boolean isCheckingRival;

  /** How many splits that may go on for ever all quantifiers have tried so far. */
  long guessedSplits;

  private int guessesToDecide = Cases.GUESSES_TO_DECIDE;

  public Evaluator(Definitions definitions, Fuel fuel) {
    this.definitions = definitions;
    this.values = new Values(definitions.table);
    this.fuel = fuel;
  }

  /** Returns true or false, or why a value of sort {@code Bool} is neither. */
  public Value asTruth(Value value) {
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

  /** Returns whether a truth holds for all values of some variables, or for some. */
  public Value quantify(
      boolean isUniversal, List<Variable> variables, Function<Cell, Value> truth) {
    return new Cases(this, isUniversal, variables, guessesToDecide).decide(truth);
  }

  /** Asks a question whose quantifiers are given up early. */
  Value withFewGuesses(int guesses, Supplier<Value> question) {
    int before = guessesToDecide;
    guessesToDecide = guesses;
    try {
      return question.get();
    } finally {
      guessesToDecide = before;
    }
  }

  /** Returns whether a truth holds for all values of some sorts. */
  Value forAll(List<Sort> sorts, Function<Value[], Value> truth) {
    List<Variable> variables = new ArrayList<>();
    for (Sort sort : sorts) {
      variables.add(new Variable("", sort, null));
    }
    return quantify(true, variables, cell -> truth.apply(cell.values()));
  }

  /**
   * Applies an operation that needs all of its operands.
   *
   * @param on the sort that it compares or combines them as
   * @param sort that of the result
   */
  public Value apply(Operator operator, Value[] operands, Sort on, Sort sort) {
    Value result = compute(operator, operands, on, sort);
    return result instanceof Unknown why ? Undefined.after(operator, operands, why) : result;
  }

  private Value compute(Operator operator, Value[] operands, Sort on, Sort sort) {
    if (operator.isOnNumbers()) {
      return numbers.apply(operator, operands, sort);
    }
    if (operator.isOnLists()) {
      return lists.apply(operator, operands, on.element());
    }
    if (operator.isOnSets()) {
      return sets.apply(operator, operands, on.element());
    }
    return switch (operator) {
      case EQUAL -> comparisons.equal(operands[0], operands[1], on);
      case UNEQUAL -> Logic.not(comparisons.equal(operands[0], operands[1], on));
      case LESS -> comparisons.less(operands[0], operands[1], false, on);
      case AT_MOST -> comparisons.less(operands[0], operands[1], true, on);
      case UPDATE -> functions.update(operands[0], operands[1], operands[2], on, true);
      default -> bags.apply(operator, operands, on.element());
    };
  }
}
