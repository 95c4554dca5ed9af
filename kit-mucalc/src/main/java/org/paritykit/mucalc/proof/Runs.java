package org.paritykit.mucalc.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.walk.Run;
import org.paritykit.lts.walk.StepsByLabel;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.TraceStep;

/** Finds the states and steps of a walk that an explanation names by their numbers. */
public final class Runs {
  private Runs() {}

  /**
   * Returns the run of some steps from the initial state, and then of a loop unless it is empty.
   */
  public static Run of(Model model, List<TraceStep> stem, List<TraceStep> loop, Settings settings) {
    StepsByLabel known = new StepsByLabel();
    WalkState start = WalkState.of(model, model.initialState());
    WalkState state = start;
    List<WalkStep> steps = new ArrayList<>();
    for (TraceStep told : Iterables.concat(stem, loop)) {
      settings.checkpoint("explaining", steps.size(), stem.size() + loop.size());
      WalkStep step = stepTo(state, told.label(), told.target().id(), known, model);
      steps.add(step);
      state = step.target();
    }
    return new Run(
        start, steps, loop.isEmpty() ? OptionalInt.empty() : OptionalInt.of(stem.size()));
  }

  private static WalkStep stepTo(
      WalkState source, String label, long target, StepsByLabel known, Model model) {
    for (WalkStep step : known.of(source, label)) {
      if (step.label().equals(label) && hasId(step.target(), target, model)) {
        return step;
      }
    }
    throw new IllegalStateException("a step of the proof is none of the model: " + label);
  }

  private static boolean hasId(WalkState state, long id, Model model) {
    return state.id().isPresent()
        ? state.id().getAsLong() == id
        : state.equals(WalkState.of(requireNonNull(model.names().process(id))));
  }
}
