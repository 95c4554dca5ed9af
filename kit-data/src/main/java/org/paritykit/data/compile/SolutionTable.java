package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/**
 * Rows of values for some variables, among which are all solutions of a guard.
 *
 * @param sharedTests how many tests stand for others too, as they read the same values
 * @param replacesCases whether the rows come from a search by cases, and not just from candidates
 */
record SolutionTable(Node root, int sharedTests, boolean replacesCases) {
  /** The rows as a tree: the values of one variable, and for each a node for the next variable. */
  static final class Node {
    final Value[] values;

    /** Null where the next variable is not in the table. */
    final @Nullable Node[] next;

    /** What is left to test for each value. */
    final Code test;

    /** For each value the number of its test among the shared ones; null if they are not shared. */
    final int @Nullable [] testNumbers;

    Node(Value[] values, @Nullable Node[] next, Code test, int @Nullable [] testNumbers) {
      this.values = values;
      this.next = next;
      this.test = test;
      this.testNumbers = testNumbers;
    }
  }
}
