package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Solutions.Visitor;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.value.Value;

/** One search of some {@link Solutions} through their table. */
final class TableWalk {
  private final Solutions solutions;
  private final Value[] frame;
  private final Evaluator evaluator;

  /** The truths of the shared tests that have been made. */
  private final @Nullable Value[] truths;

  TableWalk(Solutions solutions, SolutionTable table, Value[] frame, Evaluator evaluator) {
    this.solutions = solutions;
    this.frame = frame;
    this.evaluator = evaluator;
    this.truths = table.sharedTests() == 0 ? Value.NO_PARTS : new Value[table.sharedTests()];
  }

  Value through(SolutionTable.Node node, int level, @Nullable Visitor visitor) {
    Value[] values = node.values;
    int slot = solutions.slotAt(level);
    evaluator.fuel.spend(1 + values.length / 4);
    Value found = Value.FALSE;
    for (int index = 0; index < values.length && found != Value.TRUE; index++) {
      int number = node.testNumbers == null ? -1 : node.testNumbers[index];
      Value holds = number < 0 ? null : truths[number];
      if (holds == Value.FALSE) {
        continue;
      }
      frame[slot] = values[index];
      holds = holds != null ? holds : node.test.truth(frame, evaluator);
      if (number >= 0) {
        truths[number] = holds;
      }
      if (holds != Value.FALSE) {
        Value next = below(holds, node.next[index], level + 1, visitor);
        found = found == Value.FALSE ? next : Logic.or(found, next);
      }
    }
    return found;
  }

  private Value below(
      Value holds, SolutionTable.@Nullable Node node, int level, @Nullable Visitor visitor) {
    if (node == null) {
      return solutions.after(holds, level, frame, evaluator, visitor);
    }
    if (holds == Value.TRUE) {
      return through(node, level, visitor);
    }
    if (!evaluator.fuel.startGuess()) {
      return holds;
    }
    Value others = through(node, level, null);
    evaluator.fuel.endGuess();
    return Logic.and(holds, others);
  }
}
