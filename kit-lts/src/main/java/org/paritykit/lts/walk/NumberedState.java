package org.paritykit.lts.walk;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.process.Component;
import org.paritykit.process.ProcessState;

/** A state of a state space. */
record NumberedState(Model model, int number) implements WalkState {
  @Override
  public List<WalkStep> steps() {
    Set<WalkStep> steps = new LinkedHashSet<>();
    synchronized (model.lock()) {
      for (int transition = model.first(number); transition < model.end(number); transition++) {
        steps.add(WalkStep.of(model, number, transition));
      }
    }
    return List.copyOf(steps);
  }

  @Override
  public List<Component> components() {
    ProcessState state = model.names().process(model.names().id(number));
    return state == null ? List.of() : state.components();
  }

  @Override
  public Map<String, String> values() {
    return model.names().values(number);
  }

  @Override
  public OptionalLong id() {
    return OptionalLong.of(model.names().id(number));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof NumberedState other
        && number == other.number
        && (model == other.model
            || (model instanceof StoredModel one
                && other.model instanceof StoredModel two
                && one.rows() == two.rows()));
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    String name = model.names().name(number);
    return "state " + model.names().id(number) + (name == null ? "" : " (" + name + ")");
  }
}
