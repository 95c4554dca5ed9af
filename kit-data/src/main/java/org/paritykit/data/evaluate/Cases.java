package org.paritykit.data.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Limit;

/**
 * Decides a quantifier by cases. It starts with a symbol for each variable, and splits a cell for
 * as long as the body's truth is unknown in it. The cells always cover all values, and a truth
 * found in one holds for all of its values, so nothing is sampled: an answer is exact.
 */
public final class Cases {
  /** Splits that may go on for ever get this many tries before the quantifier is given up. */
  public static final int GUESSES_TO_DECIDE = 2_000;

  /** A sum has no one value that settles it, so it gets more. */
  public static final int GUESSES_TO_LIST = 40_000;

  /** Those of the quantifiers inside count too, or the tries would multiply with each level. */
  private static final int MOST_NESTED_GUESSES = 50_000;

  /** Few will do once a split further out is asked for, since all starts again after that. */
  private static final int MOST_GUESSES_IN_PASSING = 64;

  private static final int MOST_SURE_DEPTH = 200;

  private final Evaluator evaluator;
  private final boolean isUniversal;
  private final List<Variable> variables;

  private final int lastOuterSymbol;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private long cellCount;
  private int guessCount;
  private long guessesBefore;
  private int mostGuesses;

  public Cases(
      Evaluator evaluator, boolean isUniversal, List<Variable> variables, int mostGuesses) {
    this.evaluator = evaluator;
    this.isUniversal = isUniversal;
    this.variables = variables;
    this.mostGuesses = mostGuesses;
    this.lastOuterSymbol = evaluator.values.newestSymbol();
  }

  /** Returns true, false, or why neither can be said. */
  public Value decide(Function<Cell, Value> body) {
    Value[] any = new Value[variables.size()];
    Arrays.setAll(any, i -> evaluator.values.symbol(variables.get(i), variables.get(i).sort));
    pending.add(new Pending(any, 0, false));
    Value result = Value.of(isUniversal);
    evaluator.fuel.enter();
    while (!pending.isEmpty() && result != Value.of(!isUniversal)) {
      evaluator.fuel.spend(1);
      Pending next = pending.remove();
      Cell cell = cellOf(next);
      Value truth = body.apply(cell);
      if (truth == Value.of(!isUniversal) && !cell.isInhabited()) {
        truth = Unknown.VARIES;
      }
      result =
          Logic.join(
              isUniversal, result, truth instanceof Unknown why ? split(next, cell, why) : truth);
    }
    evaluator.fuel.leave();
    return result;
  }

  private Cell cellOf(Pending next) {
    boolean hasSymbols = false;
    for (Value value : next.values()) {
      hasSymbols |= value.newestSymbol > lastOuterSymbol;
    }
    Set<Symbol> symbols = hasSymbols ? Cell.symbolsIn(next.values(), lastOuterSymbol) : Set.of();
    boolean isInhabited = true;
    for (Symbol symbol : symbols) {
      isInhabited &= evaluator.domains.isInhabited(symbol);
    }
    return new Cell(next.values(), symbols, isInhabited, next.isGuess(), next.depth());
  }

  /** Puts the parts of a cell in its place, or returns why the cell stays unknown. */
  private Value split(Pending whole, Cell cell, Unknown why) {
    Split split = why.split;
    if (split != null && split.symbol().newestSymbol <= lastOuterSymbol) {
      mostGuesses = Math.min(mostGuesses, guessCount + MOST_GUESSES_IN_PASSING);
      return why;
    }
    if (split == null || !cell.canSplitFor(why)) {
      Symbol promising = promising(cell);
      if (promising == null) {
        return reasonLeft(cell, why);
      }
      split = requireNonNull(evaluator.domains.untilOpened(promising).split);
    }
    boolean isGuess = split.kind() == Split.Kind.UNFOLD || whole.depth() > MOST_SURE_DEPTH;
    List<Value> parts = isGuess && !mayGuess() ? null : new Splitter(evaluator).parts(split);
    if (parts == null) {
      return Unknown.undecided(split.symbol().variable);
    }
    // The values of labels are in memory already.
    cellCount += split.kind() == Split.Kind.LABELS ? 1 : parts.size() - 1;
    if (cellCount > evaluator.fuel.settings().limit(Limit.VALUES)) {
      throw Splitter.tooMany(split.symbol().variable, evaluator.fuel);
    }
    for (Value part : parts) {
      Value[] values = replaced(whole.values(), split.symbol(), part);
      pending.add(new Pending(values, whole.depth() + 1, isGuess || whole.isGuess()));
    }
    return Value.of(isUniversal);
  }

  private boolean mayGuess() {
    if (guessCount == 0) {
      guessesBefore = evaluator.guessedSplits;
    }
    return ++guessCount <= mostGuesses
        && ++evaluator.guessedSplits - guessesBefore <= MOST_NESTED_GUESSES;
  }

  private @Nullable Symbol promising(Cell cell) {
    for (Symbol symbol : cell.symbols()) {
      if (evaluator.domains.isFinite(symbol) || !evaluator.domains.isInhabited(symbol)) {
        return symbol;
      }
    }
    return null;
  }

  /** No reason that leaves here may ask for a split of a symbol from inside. */
  private static Unknown reasonLeft(Cell cell, Unknown why) {
    if (why.split != null) {
      return Unknown.undecided(why.split.symbol().variable);
    }
    return why.undefined != null || why.undecided != null || cell.symbols().isEmpty()
        ? why
        : Unknown.undecided(cell.symbols().iterator().next().variable);
  }

  private Value[] replaced(Value[] values, Symbol symbol, Value by) {
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value[] replaced = values.clone();
    for (int index = 0; index < values.length; index++) {
      Value value = values[index];
      if (value == symbol) {
        replaced[index] = by;
      } else if (value.newestSymbol >= symbol.newestSymbol && value.parts.length > 0) {
        replaced[index] = evaluator.values.make(value.head, replaced(value.parts, symbol, by));
      }
    }
    evaluator.fuel.leave();
    return replaced;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside.
  private record Pending(Value[] values, int depth, boolean isGuess) {}
}
