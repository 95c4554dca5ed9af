package org.paritykit.process;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.process.narrate.Narrator;

/** A state of a specification. Immutable, and equal to the same state however it was reached. */
public final class ProcessState {
  private final Narrator narrator;
  private final Value term;

  ProcessState(Narrator narrator, Value term) {
    this.narrator = narrator;
    this.term = term;
  }

  /**
   * {@return the steps that it can take; none in a deadlock}
   *
   * @throws InputException if a value does not reduce or a sum has no bound
   */
  public ImmutableList<ProcessStep> steps() {
    Set<List<Object>> seen = new HashSet<>();
    ImmutableList.Builder<ProcessStep> steps = ImmutableList.builder();
    for (Narrator.Step step : narrator.steps(term)) {
      if (seen.add(List.of(step.label(), step.target()))) {
        steps.add(new ProcessStep(narrator, term, step));
      }
    }
    return steps.build();
  }

  /** {@return the sequential processes that it consists of, in the order of the text} */
  public ImmutableList<Component> components() {
    ImmutableList.Builder<Component> components = ImmutableList.builder();
    for (Narrator.Leaf leaf : narrator.leaves(term)) {
      components.add(new Component(narrator, leaf));
    }
    return components.build();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ProcessState other && term == other.term;
  }

  @Override
  public int hashCode() {
    return term.hash;
  }

  /** Returns its components, joined by {@code ||}. */
  @Override
  public String toString() {
    List<Component> components = components();
    return components.isEmpty() ? "terminated" : Joiner.on(" || ").join(components);
  }
}
