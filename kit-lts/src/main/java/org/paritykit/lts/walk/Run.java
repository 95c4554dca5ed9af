package org.paritykit.lts.walk;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Steps that follow each other, with the exact states between them.
 *
 * @param loopStart for a run that goes on for ever, the index of the first step that it repeats
 */
public record Run(WalkState start, List<WalkStep> steps, OptionalInt loopStart) {
  public Run {
    steps = List.copyOf(steps);
    checkArgument(
        loopStart.isEmpty() || closesLoop(steps, loopStart.getAsInt()), "the loop does not close");
  }

  public Run(WalkState start, List<WalkStep> steps) {
    this(start, steps, OptionalInt.empty());
  }

  static boolean closesLoop(List<WalkStep> steps, int start) {
    return start < steps.size()
        && steps.get(start).source().equals(steps.get(steps.size() - 1).target());
  }

  public WalkState end() {
    return steps.isEmpty() ? start : steps.get(steps.size() - 1).target();
  }

  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (WalkStep step : steps) {
      labels.add(step.label());
    }
    return labels;
  }
}
