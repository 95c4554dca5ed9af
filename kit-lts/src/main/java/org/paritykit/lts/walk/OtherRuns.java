package org.paritykit.lts.walk;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** Looks at the runs that fit a trace beside the one that was replayed. */
public final class OtherRuns {
  /** With many hidden steps, a trace may fit more runs than anyone can list. */
  private static final int MOST_STATES = 5_000;

  private OtherRuns() {}

  /**
   * Returns the labels with which those runs can go on, or none if they are too many. A run fits if
   * it has the trace's labels, and the alternatives that the trace names.
   */
  public static Set<String> nextLabels(Run replayed, Trace trace, Settings settings) {
    StepsByLabel known = new StepsByLabel();
    Set<WalkState> others = Set.of();
    int count = 0;
    try {
      for (int index = 0; index < replayed.steps().size(); index++) {
        settings.checkpoint("following", index, replayed.steps().size());
        WalkStep taken = replayed.steps().get(index);
        Trace.Step wanted = trace.steps().get(index);
        Set<WalkState> next = new LinkedHashSet<>();
        for (WalkState state : Iterables.concat(List.of(taken.source()), others)) {
          List<WalkStep> steps = known.of(state, wanted.label());
          for (int alternative = 0; alternative < steps.size(); alternative++) {
            if (wanted.alternative() == Trace.ANY || wanted.alternative() == alternative) {
              next.add(steps.get(alternative).target());
            }
          }
        }
        next.remove(taken.target());
        others = next;
        count += others.size();
        if (count > MOST_STATES + replayed.steps().size()) {
          return Set.of();
        }
      }
      return Replay.labelsOf(others, settings);
    } catch (InputException faultThatTheReplayedRunAvoids) {
      return Set.of();
    }
  }
}
