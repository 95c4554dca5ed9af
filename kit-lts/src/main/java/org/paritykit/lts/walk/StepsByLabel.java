package org.paritykit.lts.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.lts.label.Labels;

/** Finds a state's steps with a label. A long run often comes back, so recent states are kept. */
public final class StepsByLabel {
  private static final int MOST_STEPS_KEPT = 1 << 17;

  private final Map<WalkState, Map<String, List<WalkStep>>> recent = new HashMap<>();
  private int stepsKept;

  /**
   * Returns the steps whose label is the same term, whatever its blanks and the order of its
   * actions. Those that are also spelt the same come first.
   */
  public List<WalkStep> of(WalkState state, String label) {
    return among(byTerm(state).getOrDefault(Labels.asTerm(label), List.of()), label);
  }

  /** Does the same for steps that are known already. */
  public static List<WalkStep> among(List<WalkStep> steps, String label) {
    String term = Labels.asTerm(label);
    List<WalkStep> found = new ArrayList<>();
    int exact = 0;
    for (WalkStep step : steps) {
      if (step.label().equals(label)) {
        found.add(exact++, step);
      } else if (Labels.asTerm(step.label()).equals(term)) {
        found.add(step);
      }
    }
    return found;
  }

  private Map<String, List<WalkStep>> byTerm(WalkState state) {
    Map<String, List<WalkStep>> steps = recent.get(state);
    if (steps == null) {
      if (stepsKept > MOST_STEPS_KEPT) {
        recent.clear();
        stepsKept = 0;
      }
      steps = new HashMap<>();
      for (WalkStep step : state.steps()) {
        steps.computeIfAbsent(Labels.asTerm(step.label()), term -> new ArrayList<>()).add(step);
        stepsKept++;
      }
      recent.put(state, steps);
    }
    return steps;
  }
}
