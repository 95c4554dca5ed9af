package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/** Keeps the values that some levels of a search have in each solution that it hears of. */
final class Rows implements Solutions.Visitor {
  final List<Value[]> found = new ArrayList<>();
  private final List<Level> levels;

  Rows(List<Level> levels) {
    this.levels = levels;
  }

  @Override
  public void visit(Value[] frame, Evaluator evaluator) {
    found.add(Level.values(levels, frame));
  }

  /** Also drops repeats, which cells that overlap give. */
  void sort() {
    if (found.size() > 1) {
      found.sort((row, other) -> Arrays.compare(row, other, ValueOrder.INSTANCE));
    }
    int kept = 0;
    for (Value[] row : found) {
      if (kept == 0 || !Arrays.equals(found.get(kept - 1), row)) {
        found.set(kept++, row);
      }
    }
    found.subList(kept, found.size()).clear();
  }

  void visitAll(Value[] frame, Evaluator evaluator, Solutions.@Nullable Visitor visitor) {
    for (int index = 0; visitor != null && index < found.size(); index++) {
      Level.fill(levels, found.get(index), frame);
      visitor.visit(frame, evaluator);
    }
  }
}
