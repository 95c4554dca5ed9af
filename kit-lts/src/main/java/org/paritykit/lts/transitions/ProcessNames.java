package org.paritykit.lts.transitions;

import java.util.List;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;
import org.paritykit.process.ProcessStep;
import org.paritykit.process.StateGraph;

/** Tells the states and steps of a specification by its components. */
final class ProcessNames implements StateNames {
  private final StateGraph graph;

  ProcessNames(StateGraph graph) {
    this.graph = graph;
  }

  @Override
  public String name(int state) {
    return graph.state(state).toString();
  }

  @Override
  public boolean hasComponents() {
    return true;
  }

  @Override
  public List<String> components(long state, boolean withOffers) {
    return ComponentLines.of(graph.state(state).components(), withOffers);
  }

  @Override
  public ProcessState process(long state) {
    return graph.state(state);
  }

  @Override
  public List<Move> moves(long source, String label, long target) {
    ProcessState after = graph.state(target);
    for (ProcessStep step : graph.state(source).steps()) {
      if (step.label().equals(label) && step.target().equals(after)) {
        return step.moves();
      }
    }
    return List.of();
  }
}
