package org.paritykit.data.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/**
 * Rows of values for some variables, among which are all solutions of a guard, as a tree: the
 * values of the first variable, and for each of them a table for the next.
 */
final class SolutionTable {
  final Value[] values;

  /** For each value the table of the next variable, or null if that is not in the table. */
  final @Nullable SolutionTable[] next;

  /** What is left to test for each value. */
  final Code test;

  /** Whether the rows come from a search by cases, and so not just from candidates. */
  final boolean replacesCases;

  SolutionTable(
      List<Value> values, List<@Nullable SolutionTable> next, Code test, boolean replacesCases) {
    this.replacesCases = replacesCases;
    this.values = values.toArray(Value.NO_PARTS);
    this.next = next.toArray(new SolutionTable[0]);
    this.test = test;
  }
}
