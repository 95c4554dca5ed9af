package org.paritykit.lts.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.paritykit.process.Component;
import org.paritykit.process.ProcessState;
import org.paritykit.process.ProcessStep;

/** A state of a specification. Nothing is stored for it, so the model may be of any size. */
record SpecificationState(ProcessState state) implements WalkState {
  @Override
  public List<WalkStep> steps() {
    List<WalkStep> steps = new ArrayList<>();
    for (ProcessStep step : state.steps()) {
      steps.add(
          new WalkStep(this, step.label(), new SpecificationState(step.target()), step::moves));
    }
    return steps;
  }

  @Override
  public List<Component> components() {
    return state.components();
  }

  @Override
  public Map<String, String> values() {
    return Map.of();
  }

  @Override
  public OptionalLong id() {
    return OptionalLong.empty();
  }

  @Override
  public String toString() {
    return state.toString();
  }
}
