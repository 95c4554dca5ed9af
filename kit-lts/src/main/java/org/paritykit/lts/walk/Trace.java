package org.paritykit.lts.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.paritykit.model.run.Settings;

/**
 * A run without its states, as a file holds it. Several runs may fit it, or none.
 *
 * @param loopStart for a run that goes on for ever, the index of the first step that it repeats
 */
public record Trace(List<Step> steps, OptionalInt loopStart) {
  /** The alternative of a step that leaves the choice open. */
  public static final int ANY = -1;

  /**
   * A label to follow.
   *
   * @param alternative which of the steps with this label is tried first, counted from 0, or {@link
   *     #ANY}
   * @param line where a file has it, or else 0
   */
  public record Step(String label, int alternative, int line) {}

  public Trace {
    steps = List.copyOf(steps);
  }

  public static Trace of(List<String> labels) {
    List<Step> steps = new ArrayList<>();
    for (String label : labels) {
      steps.add(new Step(label, ANY, 0));
    }
    return new Trace(steps, OptionalInt.empty());
  }

  /** Returns the trace that leads through the same states again, as long as the model stays. */
  public static Trace of(Run run, Settings settings) {
    StepsByLabel known = new StepsByLabel();
    List<Step> steps = new ArrayList<>();
    for (WalkStep step : run.steps()) {
      settings.checkpoint("tracing", steps.size(), run.steps().size());
      List<WalkStep> alike = known.of(step.source(), step.label());
      steps.add(new Step(step.label(), alike.size() == 1 ? ANY : alike.indexOf(step), 0));
    }
    return new Trace(steps, run.loopStart());
  }
}
