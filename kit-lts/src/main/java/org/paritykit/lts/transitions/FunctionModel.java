package org.paritykit.lts.transitions;

import java.util.List;
import java.util.function.BiConsumer;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Settings;

/** A model whose states are the user's objects, and whose transitions a function gives. */
public final class FunctionModel<S> extends ExploredModel {
  private final BiConsumer<S, BiConsumer<String, S>> successors;
  private final Numbering<S> states = new Numbering<>();

  public FunctionModel(
      S initial, BiConsumer<S, BiConsumer<String, S>> successors, Settings settings) {
    super(settings);
    this.successors = successors;
    states.add(initial);
  }

  /** Returns the states found so far, each at its number. */
  public List<S> states() {
    return states.objects();
  }

  @Override
  protected void explore(int state) {
    successors.accept(
        states().get(state), (label, target) -> addTransition(label, states.add(target)));
  }

  @Override
  public StateNames names() {
    return StateNames.of(states());
  }
}
