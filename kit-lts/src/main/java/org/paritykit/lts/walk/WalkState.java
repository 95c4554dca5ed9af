package org.paritykit.lts.walk;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.transitions.ComponentLines;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.Component;
import org.paritykit.process.ProcessState;
import org.paritykit.process.StateGraph;

/**
 * A state of a specification or of a state space. Immutable, safe to share between threads, and
 * equal to the same state of the same model however it was reached. Its text is one line.
 */
public sealed interface WalkState permits SpecificationState, NumberedState {
  /** Returns the initial state of a model, with the actions hidden that are to be. */
  static WalkState initial(Source model, Settings settings) {
    StateGraph specification = model.specification();
    return specification == null ? initial(model.stateSpace(settings)) : of(specification.state(0));
  }

  static WalkState initial(Lts model) {
    return of(new StoredModel(model.rows()), model.initialState());
  }

  static WalkState of(ProcessState state) {
    return new SpecificationState(state);
  }

  /** Returns a state that a check has found. */
  static WalkState of(Model model, int state) {
    synchronized (model.lock()) {
      ProcessState process =
          model instanceof StoredModel ? null : model.names().process(model.names().id(state));
      return process == null ? new NumberedState(model, state) : of(process);
    }
  }

  /**
   * Returns the steps that it can take, in a fixed order. No two have the same label and target.
   * They are worked out anew at each call.
   *
   * @throws InputException if a value does not reduce or a sum has no bound
   */
  List<WalkStep> steps();

  /** Returns its sequential processes. A state space has none. */
  List<Component> components();

  /** Returns a line on each component, and with offers also on what it is ready for. */
  default List<String> componentLines(boolean withOffers) {
    return ComponentLines.of(components(), withOffers);
  }

  /** Returns the values that an {@code .fsm} file gives its parameters. */
  Map<String, String> values();

  /** Returns its number in the file of a state space. */
  OptionalLong id();
}
