package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Conjunction.Conjunct;
import org.paritykit.data.evaluate.Cases;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Domains;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.evaluate.Shortcuts;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;

/**
 * Finds the values of some variables that a guard allows, for quantifiers and sums.
 *
 * <p>Where the guard plainly bounds a variable, its {@link Candidates} are run through, and each
 * conjunct is tested as soon as its variables have values. All else is searched by {@link Cases},
 * which also lists the comprehensions. A search that is made often gets a table from its {@link
 * Tabulation}. Every way visits the solutions in the order of their values.
 */
public final class Solutions {
  private static final int MOST_EARLY_CUTS = 6;
  private static final BitSet NO_SLOTS = new BitSet();

  /** Hears of each solution, which stands in the slots of the variables. */
  public interface Visitor {
    void visit(Value[] frame, Evaluator evaluator);
  }

  /** What can be tested before any variable has a value. */
  private final Code first;

  private final Level[] levels;
  private final Tabulation tabulation;

  Solutions(List<Variable> variables, List<Term> conditions, Compiler compiler, Domains domains) {
    List<Term> terms = new ArrayList<>();
    for (Term condition : conditions) {
      addConjuncts(condition, false, variables, terms);
    }
    int firstSlot = compiler.bindAll(variables);
    List<Variable> open = new ArrayList<>(variables);
    List<Conjunct> conjuncts = new ArrayList<>();
    for (Term term : terms) {
      BitSet before = compiler.startReading();
      Code code = compiler.compile(term, Sort.BOOL);
      conjuncts.add(new Conjunct(term, code, compiler.endReading(before)));
    }
    first = takeTestable(conjuncts, terms, open, compiler.program).code;
    levels = new Level[variables.size()];
    for (int level = 0; level < levels.length; level++) {
      BitSet before = compiler.startReading();
      Candidates.Choice choice = Candidates.choose(open, terms, compiler, domains);
      BitSet read = compiler.endReading(before);
      Conjunction rest = new Conjunction(List.copyOf(conjuncts), compiler.program);
      open.remove(choice.variable());
      Conjunction test = takeTestable(conjuncts, terms, open, compiler.program);
      int slot = compiler.slotOf(choice.variable());
      levels[level] = new Level(choice.variable(), slot, choice.candidates(), read, test, rest);
    }
    BitSet outer = levels.length == 0 ? new BitSet() : levels[0].rest().read().get(0, firstSlot);
    tabulation = new Tabulation(Arrays.asList(levels), outer, compiler.simpleSlots);
  }

  /** Adds the conjuncts of a condition, or of its negation, as far as they need the variables. */
  private static void addConjuncts(
      Term term, boolean isNegated, List<Variable> variables, List<Term> conjuncts) {
    if (Collections.disjoint(term.free(), variables)) {
      conjuncts.add(isNegated ? Compiler.not(term) : term);
    } else if (term.is(Operator.NOT)) {
      addConjuncts(term.operands().get(0), !isNegated, variables, conjuncts);
    } else if (term.is(isNegated ? Operator.OR : Operator.AND)) {
      for (Term operand : term.operands()) {
        addConjuncts(operand, isNegated, variables, conjuncts);
      }
    } else if (isNegated && term.is(Operator.IMPLIES)) {
      addConjuncts(term.operands().get(0), false, variables, conjuncts);
      addConjuncts(term.operands().get(1), true, variables, conjuncts);
    } else {
      conjuncts.add(isNegated ? Compiler.not(term) : term);
    }
  }

  /** Takes the conjuncts that need none of the open variables out of both lists. */
  private static Conjunction takeTestable(
      List<Conjunct> conjuncts, List<Term> terms, List<Variable> open, Program program) {
    List<Conjunct> all = List.copyOf(conjuncts);
    List<Conjunct> testable = new ArrayList<>();
    conjuncts.clear();
    terms.clear();
    for (Conjunct conjunct : all) {
      if (Collections.disjoint(conjunct.term().free(), open)) {
        testable.add(conjunct);
      } else {
        conjuncts.add(conjunct);
        terms.add(conjunct.term());
      }
    }
    return new Conjunction(testable, program);
  }

  /**
   * Visits every solution, in a fixed order; without a visitor, looks for just one.
   *
   * @return true if there was no visitor and there is a solution; false if all have been visited or
   *     there is none; else an {@link Unknown} that says why the search could not be finished
   */
  public Value search(Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    return after(first, 0, null, frame, evaluator, visitor);
  }

  /** Does the same, and spares the test that has given an {@link #outlook}. */
  public Value search(Value outlook, Value[] frame, Evaluator evaluator, Visitor visitor) {
    return outlook == Value.TRUE
        ? from(0, frame, evaluator, visitor)
        : search(frame, evaluator, visitor);
  }

  /** Returns all conditions together. */
  public Code guard() {
    return levels.length == 0 ? first : new LogicCode.Junction(true, first, levels[0].rest().code);
  }

  /** Returns the truth of the conditions that need no variable. */
  public Value outlook(Value[] frame, Evaluator evaluator) {
    return first.truth(frame, evaluator);
  }

  /** Returns whether the conditions plainly bound every variable, so that the search is short. */
  public boolean isPlain() {
    return arePlain(Arrays.asList(levels), 0);
  }

  static boolean arePlain(List<Level> levels, int from) {
    for (int index = from; index < levels.size(); index++) {
      if (levels.get(index).candidates() == null) {
        return false;
      }
    }
    return true;
  }

  /** Goes on from a level, through its table if it has one, unless a test fails. */
  private Value after(
      Code test,
      int level,
      @Nullable SolutionTable table,
      Value[] frame,
      Evaluator evaluator,
      @Nullable Visitor visitor) {
    Value holds = test.truth(frame, evaluator);
    if (holds == Value.TRUE) {
      return table == null
          ? from(level, frame, evaluator, visitor)
          : through(table, level, frame, evaluator, visitor);
    }
    // What is unknown does not matter if no values of the other variables would do.
    if (holds == Value.FALSE || level == levels.length || !evaluator.fuel.startGuess()) {
      return holds;
    }
    Value others =
        table == null
            ? from(level, frame, evaluator, null)
            : through(table, level, frame, evaluator, null);
    evaluator.fuel.endGuess();
    return Logic.and(holds, others);
  }

  private Value from(int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    if (level == levels.length) {
      return visit(frame, evaluator, visitor);
    }
    if (level != tabulation.start || evaluator.shortcuts.avoidsTables) {
      return withoutTable(level, frame, evaluator, visitor);
    }
    SolutionTable table = tabulation.find(frame, evaluator);
    if (table == null) {
      long before = evaluator.fuel.stepsTaken();
      Value found = withoutTable(level, frame, evaluator, visitor);
      tabulation.searched(evaluator.fuel.stepsTaken() - before, frame, evaluator);
      return found;
    }
    if (!table.replacesCases) {
      return through(table, level, frame, evaluator, visitor);
    }
    return tabulation.readsOnlyKnown(frame)
        ? inPlaceOfCases(table, level, frame, evaluator, visitor)
        : withoutTable(level, frame, evaluator, visitor);
  }

  private Value withoutTable(
      int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    Level here = levels[level];
    Candidates candidates = here.candidates();
    List<Value> values = candidates == null ? null : candidates.list(frame, evaluator);
    if (values == null) {
      return byCases(levelsFrom(level), frame, evaluator, visitor);
    }
    int count = values.size();
    evaluator.fuel.spend(1 + count / 4);
    Value found = Value.FALSE;
    for (int index = 0; index < count && found != Value.TRUE; index++) {
      frame[here.slot()] = values.get(index);
      Value next = after(here.test().code, level + 1, null, frame, evaluator, visitor);
      found = found == Value.FALSE ? next : Logic.or(found, next);
    }
    return found;
  }

  private Value through(
      SolutionTable table,
      int level,
      Value[] frame,
      Evaluator evaluator,
      @Nullable Visitor visitor) {
    Value[] values = table.values;
    int slot = levels[level].slot();
    evaluator.fuel.spend(1 + values.length / 4);
    Value found = Value.FALSE;
    for (int index = 0; index < values.length && found != Value.TRUE; index++) {
      frame[slot] = values[index];
      Value next = after(table.test, level + 1, table.next[index], frame, evaluator, visitor);
      found = found == Value.FALSE ? next : Logic.or(found, next);
    }
    return found;
  }

  /**
   * A table may hold values that a search by cases would never have tried. So if anything goes
   * wrong, that search decides, and until then the visitor hears nothing.
   */
  private Value inPlaceOfCases(
      SolutionTable table,
      int level,
      Value[] frame,
      Evaluator evaluator,
      @Nullable Visitor visitor) {
    Shortcuts shortcuts = evaluator.shortcuts;
    boolean isNested = shortcuts.isInTable;
    long depth = evaluator.fuel.depth();
    long start = evaluator.fuel.stepsTaken();
    Rows rows = visitor == null ? null : new Rows(levelsFrom(level));
    Value found = Unknown.VARIES;
    shortcuts.isInTable = true;
    try {
      found = through(table, level, frame, evaluator, rows);
    } catch (InputException | LimitException e) {
      tabulation.giveUp();
      if (isNested) {
        throw e;
      }
    } finally {
      shortcuts.isInTable = isNested;
    }
    if (found.isDecided()) {
      if (rows != null) {
        rows.visitAll(frame, evaluator, visitor);
      }
      return found;
    }
    evaluator.fuel.backTo(depth, start);
    shortcuts.avoidsTables = true;
    try {
      return withoutTable(level, frame, evaluator, visitor);
    } finally {
      shortcuts.avoidsTables = false;
    }
  }

  private List<Level> levelsFrom(int level) {
    return Arrays.asList(levels).subList(level, levels.length);
  }

  private static Value visit(Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    if (visitor != null) {
      visitor.visit(frame, evaluator);
    }
    return Value.of(visitor == null);
  }

  private static Value byCases(
      List<Level> open, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    int guesses = visitor == null ? Cases.GUESSES_TO_DECIDE : Cases.GUESSES_TO_LIST;
    Rows rows = new Rows(open);
    Value found =
        new Cases(evaluator, false, variables(open), guesses)
            .decide(
                cell -> {
                  fill(open, cell.values(), frame);
                  Value holds =
                      open.get(0).rest().truth(frame, toCut(cell), false, NO_SLOTS, evaluator);
                  if (holds != Value.TRUE || visitor == null) {
                    return holds;
                  }
                  return cell.symbols().isEmpty()
                      ? visit(frame, evaluator, rows)
                      : untilListed(cell.symbols(), evaluator);
                });
    rows.sort();
    rows.visitAll(frame, evaluator, visitor);
    return found;
  }

  /** Cuts may go on for ever, where a later conjunct would give the value. */
  static Set<Symbol> toCut(Cell cell) {
    return cell.depth() < MOST_EARLY_CUTS ? cell.symbols() : Set.of();
  }

  /** Keeps solutions, to visit them later. */
  private static final class Rows implements Visitor {
    final List<Value[]> found = new ArrayList<>();
    private final List<Level> levels;

    Rows(List<Level> levels) {
      this.levels = levels;
    }

    @Override
    public void visit(Value[] frame, Evaluator evaluator) {
      found.add(row(levels, frame));
    }

    /** Also drops repeats, which cells that overlap give. */
    void sort() {
      found.sort(Solutions::compare);
      int kept = 0;
      for (Value[] row : found) {
        if (kept == 0 || !Arrays.equals(found.get(kept - 1), row)) {
          found.set(kept++, row);
        }
      }
      found.subList(kept, found.size()).clear();
    }

    void visitAll(Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
      for (Value[] row : found) {
        fill(levels, row, frame);
        Solutions.visit(frame, evaluator, visitor);
      }
    }
  }

  static List<Variable> variables(List<Level> levels) {
    List<Variable> variables = new ArrayList<>();
    for (Level level : levels) {
      variables.add(level.variable());
    }
    return variables;
  }

  static Value[] row(List<Level> levels, Value[] frame) {
    Value[] row = new Value[levels.size()];
    for (int index = 0; index < row.length; index++) {
      row[index] = frame[levels.get(index).slot()];
    }
    return row;
  }

  static void fill(List<Level> levels, Value[] row, Value[] frame) {
    for (int index = 0; index < row.length; index++) {
      frame[levels.get(index).slot()] = row[index];
    }
  }

  static int compare(Value[] row, Value[] other) {
    return Arrays.compare(row, other, ValueOrder.INSTANCE);
  }

  /** Asks for some symbols to be taken apart, unless one has no end of values. */
  public static Value untilListed(Set<Symbol> symbols, Evaluator evaluator) {
    for (Symbol symbol : symbols) {
      if (!evaluator.domains.isFinite(symbol)) {
        return Unknown.undecided(symbol.variable);
      }
    }
    return evaluator.why(symbols.iterator().next());
  }
}
