package org.paritykit.data.compile;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.SolutionTable.Node;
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

  private final List<Conjunction> otherTests = new ArrayList<>();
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
      otherTests.add(level.test().thatRead(outer, true));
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
    long depth = evaluator.fuel.depth();
    long stepsBefore = evaluator.fuel.stepsTaken();
    Optional<SolutionTable> table =
        evaluator.fuel.attempt(
            budget,
            () -> {
              Rows rows = new Rows(levels.subList(start, end));
              if (!addRows(start, frame, rows, evaluator)) {
                return Optional.empty();
              }
              rows.sort();
              Map<List<Object>, Integer> tests = new HashMap<>();
              Node root = node(start, rows.found, tests, frame, evaluator);
              return Optional.of(new SolutionTable(root, tests.size(), hasUsedCases));
            });
    // The evaluation that happens to make the table must not fail for that.
    evaluator.fuel.backTo(depth, stepsBefore);
    hasRunOut = table == null;
    return table == null ? null : table.orElse(null);
  }

  /** Adds the rows that the levels from one on allow, and returns whether those are all. */
  private boolean addRows(int level, Value[] frame, Rows rows, Evaluator evaluator) {
    if (level == end) {
      rows.visit(frame, evaluator);
      Value[] row = rows.found.get(rows.found.size() - 1);
      return rows.found.size() <= MOST_ROWS && Arrays.stream(row).allMatch(value -> value.isExact);
    }
    Level here = levels.get(level);
    List<Value> values =
        here.candidates() == null ? null : here.candidates().list(frame, evaluator);
    if (values == null) {
      hasUsedCases = true;
      List<Level> open = levels.subList(level, end);
      Cases cases = new Cases(evaluator, false, Level.variables(open), Cases.GUESSES_TO_DECIDE);
      long most = rows.found.size() + mostRows;
      return cases.decide(
              cell ->
                  rows.found.size() > most
                      ? Value.TRUE
                      : addRow(cell, open, frame, rows, evaluator))
          == Value.FALSE;
    }
    evaluator.fuel.spend(values.size());
    for (Value value : values) {
      frame[here.slot()] = value;
      if (here.test().truthForAll(frame, outer, evaluator) != Value.FALSE
          && !addRows(level + 1, frame, rows, evaluator)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false once a cell is dealt with, true to give up, and else how to split it. */
  private Value addRow(Cell cell, List<Level> open, Value[] frame, Rows rows, Evaluator evaluator) {
    Level.fill(open, cell.values(), frame);
    Conjunction rest = open.get(0).rest();
    // A conjunct may ask for splits without end, while the one that bounds it waits for its turn.
    boolean favoursOldest = cell.depth() % FAIR_EVERY == FAIR_EVERY - 1;
    Value holds = rest.truth(cell, frame, favoursOldest, outer, evaluator);
    if (holds == Value.FALSE) {
      return holds;
    }
    if (cell.symbols().isEmpty()) {
      return Value.of(!addRows(end, frame, rows, evaluator));
    }
    return holds == Value.TRUE ? Solutions.untilListed(cell.symbols(), evaluator) : holds;
  }

  /** Returns the node of sorted rows that agree before a level, and numbers the shared tests. */
  private Node node(
      int level,
      List<Value[]> rows,
      Map<List<Object>, Integer> tests,
      Value[] frame,
      Evaluator evaluator) {
    int column = level - start;
    List<Value> values = new ArrayList<>();
    List<@Nullable Node> next = new ArrayList<>();
    IntArrayList testNumbers = new IntArrayList();
    boolean fixedTestHolds = true;
    BitSet read = otherTests.get(column).read();
    List<Level> known = levels.subList(start, level + 1);
    List<Level> tested = known.stream().filter(one -> read.get(one.slot())).toList();
    boolean isShared = !read.isEmpty() && tested.size() < known.size();
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      Value value = rows.get(from)[column];
      while (to < rows.size() && rows.get(to)[column] == value) {
        to++;
      }
      frame[levels.get(level).slot()] = value;
      fixedTestHolds &= fixedTests.get(column).value(frame, evaluator) == Value.TRUE;
      values.add(value);
      if (isShared) {
        List<Object> test = List.of(level, Arrays.asList(Level.values(tested, frame)));
        tests.putIfAbsent(test, tests.size());
        testNumbers.add((int) requireNonNull(tests.get(test)));
      }
      List<Value[]> below = rows.subList(from, to);
      next.add(level + 1 == end ? null : node(level + 1, below, tests, frame, evaluator));
    }
    return new Node(
        values.toArray(Value.NO_PARTS),
        next.toArray(new Node[0]),
        (fixedTestHolds ? otherTests.get(column) : levels.get(level).test()).code,
        fixedTestHolds && isShared ? testNumbers.toIntArray() : null);
  }
}
