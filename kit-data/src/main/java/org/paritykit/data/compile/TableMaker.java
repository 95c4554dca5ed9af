package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Cases;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * Makes a {@link SolutionTable} by searching once with {@link Unknown#VARIES} in place of the
 * state. Values for which the guard is false even so are no solution in any state, and all others
 * are kept.
 */
final class TableMaker {
  private static final int MOST_ROWS = 1 << 16;
  private static final int FAIR_EVERY = 3;

  private final List<Level> levels;
  private final int start;
  private final int end;
  private final BitSet outer;
  private final int budget;
  private final long mostRows;

  /** For each level of the table: the part of its test that is the same in all states. */
  private final List<Code> fixedTests = new ArrayList<>();

  private final List<Code> otherTests = new ArrayList<>();
  private volatile boolean hasRunOut;
  private volatile boolean hasUsedCases;

  /**
   * Takes the levels of a search, of which those from one up to another are to be in the table.
   *
   * @param outer the slots that differ from one search to the next
   * @param budget the most steps for one table
   * @param mostRows how many rows are still quicker to test than one search by cases
   */
  TableMaker(List<Level> levels, int start, int end, BitSet outer, int budget, long mostRows) {
    this.levels = levels;
    this.start = start;
    this.end = end;
    this.outer = outer;
    this.budget = budget;
    this.mostRows = mostRows;
    for (Level level : levels.subList(start, end)) {
      fixedTests.add(level.test().thatRead(outer, false).code);
      otherTests.add(level.test().thatRead(outer, true).code);
    }
  }

  /** Returns whether it has failed in a way that more steps might mend. */
  boolean hasRunOut() {
    return hasRunOut;
  }

  /** Returns the table for a frame, or null if the rows are too many or cannot be listed. */
  @Nullable SolutionTable make(Value[] frame, Evaluator evaluator) {
    for (Level level : levels.subList(start, end)) {
      // Such values differ between evaluators, or in more than their form.
      if (!evaluator.domains.hasDeclaredValues(level.variable().sort)) {
        return null;
      }
    }
    Optional<SolutionTable> table =
        evaluator.fuel.attempt(
            budget,
            () -> {
              List<Value[]> rows = new ArrayList<>();
              if (!addRows(start, frame, rows, evaluator)) {
                return Optional.empty();
              }
              rows.sort(Solutions::compare);
              return Optional.of(table(start, rows, frame, evaluator));
            });
    hasRunOut = table == null;
    return table == null ? null : table.orElse(null);
  }

  /** Adds the rows that the levels from one on allow, and returns whether those are all. */
  private boolean addRows(int level, Value[] frame, List<Value[]> rows, Evaluator evaluator) {
    if (level == end) {
      Value[] row = Solutions.row(levels.subList(start, end), frame);
      rows.add(row);
      return rows.size() <= MOST_ROWS && Arrays.stream(row).allMatch(value -> value.isExact);
    }
    Level here = levels.get(level);
    List<Value> values =
        here.candidates() == null ? null : here.candidates().list(frame, evaluator);
    if (values == null) {
      hasUsedCases = true;
      List<Level> open = levels.subList(level, end);
      Cases cases = new Cases(evaluator, false, Solutions.variables(open), Cases.GUESSES_TO_DECIDE);
      long most = rows.size() + mostRows;
      return cases.decide(
              cell -> rows.size() > most ? Value.TRUE : addRow(cell, open, frame, rows, evaluator))
          == Value.FALSE;
    }
    evaluator.fuel.spend(values.size());
    for (Value value : values) {
      frame[here.slot()] = value;
      if (here.test().truth(frame, Set.of(), false, outer, evaluator) != Value.FALSE
          && !addRows(level + 1, frame, rows, evaluator)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false once a cell is dealt with, true to give up, and else how to split it. */
  private Value addRow(
      Cell cell, List<Level> open, Value[] frame, List<Value[]> rows, Evaluator evaluator) {
    Solutions.fill(open, cell.values(), frame);
    Conjunction rest = open.get(0).rest();
    // A conjunct may ask for splits without end, while the one that bounds it waits for its turn.
    boolean favoursOldest = cell.depth() % FAIR_EVERY == FAIR_EVERY - 1;
    Value holds = rest.truth(frame, Solutions.toCut(cell), favoursOldest, outer, evaluator);
    if (holds == Value.FALSE) {
      return holds;
    }
    if (cell.symbols().isEmpty()) {
      return Value.of(!addRows(end, frame, rows, evaluator));
    }
    return holds == Value.TRUE ? Solutions.untilListed(cell.symbols(), evaluator) : holds;
  }

  /** Returns the table of sorted rows that agree before a level. */
  private SolutionTable table(int level, List<Value[]> rows, Value[] frame, Evaluator evaluator) {
    int column = level - start;
    List<Value> values = new ArrayList<>();
    List<@Nullable SolutionTable> next = new ArrayList<>();
    boolean fixedTestHolds = true;
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      Value value = rows.get(from)[column];
      while (to < rows.size() && rows.get(to)[column] == value) {
        to++;
      }
      frame[levels.get(level).slot()] = value;
      fixedTestHolds &= fixedTests.get(column).value(frame, evaluator) == Value.TRUE;
      values.add(value);
      next.add(
          level + 1 == end ? null : table(level + 1, rows.subList(from, to), frame, evaluator));
    }
    Code test = fixedTestHolds ? otherTests.get(column) : levels.get(level).test().code;
    return new SolutionTable(values, next, test, hasUsedCases);
  }
}
