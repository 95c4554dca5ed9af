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
  private static final BitSet NO_SLOTS = new BitSet();

  /** Hears of each solution, which stands in the slots of the variables. */
  public interface Visitor {
    void visit(Value[] frame, Evaluator evaluator);
  }

  /** What can be tested before any variable has a value. */
  public final Code first;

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
    return search(first.truth(frame, evaluator), frame, evaluator, visitor);
  }

  /** Does the same, and spares the test of {@link #first}, whose truth is given. */
  public Value search(
      Value truthOfFirst, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    return after(truthOfFirst, 0, frame, evaluator, visitor);
  }

  /** Returns all conditions together. */
  public Code guard() {
    return levels.length == 0 ? first : new LogicCode.Junction(true, first, levels[0].rest().code);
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

  /** Goes on from a level, unless the test before it has failed. */
  Value after(
      Value holds, int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    if (holds == Value.TRUE) {
      return from(level, frame, evaluator, visitor);
    }
    // What is unknown does not matter if no values of the other variables would do.
    if (holds == Value.FALSE || level == levels.length || !evaluator.fuel.startGuess()) {
      return holds;
    }
    Value others = from(level, frame, evaluator, null);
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
    if (!table.replacesCases()) {
      return new TableWalk(this, table, frame, evaluator).through(table.root(), level, visitor);
    }
    return tabulation.readsOnlyKnown(frame)
        ? tentatively(table, level, frame, evaluator, visitor)
        : withoutTable(level, frame, evaluator, visitor);
  }

  private Value withoutTable(
      int level, Value[] frame, Evaluator evaluator, @Nullable Visitor visitor) {
    Level here = levels[level];
    Candidates candidates = here.candidates();
    List<Value> values = candidates == null ? null : candidates.list(frame, evaluator);
    if (values == null) {
      return evaluator.shortcuts.avoidsTables
          ? byCases(levelsFrom(level), frame, evaluator, visitor)
          : tentatively(null, level, frame, evaluator, visitor);
    }
    int count = values.size();
    evaluator.fuel.spend(1 + count / 4);
    Value found = Value.FALSE;
    for (int index = 0; index < count && found != Value.TRUE; index++) {
      frame[here.slot()] = values.get(index);
      Value next =
          after(here.test().code.truth(frame, evaluator), level + 1, frame, evaluator, visitor);
      found = found == Value.FALSE ? next : Logic.or(found, next);
    }
    return found;
  }

  /**
   * Searches through a table, or without one by cases with early cuts. Both may try values that the
   * plain search by cases never would. So if anything goes wrong that search decides, and until
   * then the visitor hears nothing.
   */
  private Value tentatively(
      @Nullable SolutionTable table,
      int level,
      Value[] frame,
      Evaluator evaluator,
      @Nullable Visitor visitor) {
    Shortcuts shortcuts = evaluator.shortcuts;
    boolean isNested = shortcuts.isTentative;
    long depth = evaluator.fuel.depth();
    long start = evaluator.fuel.stepsTaken();
    Rows rows = visitor == null ? null : new Rows(levelsFrom(level));
    Value found = null;
    shortcuts.isTentative = true;
    try {
      found =
          table == null
              ? byCases(levelsFrom(level), frame, evaluator, rows)
              : new TableWalk(this, table, frame, evaluator).through(table.root(), level, rows);
    } catch (InputException | LimitException e) {
      // Only the outermost tries again, or each level would double the work.
      if (isNested) {
        throw e;
      }
    } finally {
      shortcuts.isTentative = isNested;
    }
    if (found != null && (table == null || found.isDecided())) {
      if (rows != null) {
        rows.visitAll(frame, evaluator, visitor);
      }
      return found;
    }
    evaluator.fuel.backTo(depth, start);
    shortcuts.avoidsTables = true;
    try {
      Value plain = withoutTable(level, frame, evaluator, visitor);
      if (found == null && table != null) {
        tabulation.giveUp();
      }
      return plain;
    } finally {
      shortcuts.avoidsTables = false;
    }
  }

  int slotAt(int level) {
    return levels[level].slot();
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
    Conjunction guard = open.get(0).rest();
    Rows rows = new Rows(open);
    Value found =
        new Cases(evaluator, false, Level.variables(open), guesses)
            .decide(
                cell -> {
                  Level.fill(open, cell.values(), frame);
                  Value holds =
                      evaluator.shortcuts.avoidsTables
                          ? guard.code.truth(frame, evaluator)
                          : guard.truth(cell, frame, false, NO_SLOTS, evaluator);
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
