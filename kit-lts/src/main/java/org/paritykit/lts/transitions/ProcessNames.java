package org.paritykit.lts.transitions;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.process.Component;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;
import org.paritykit.process.ProcessStep;
import org.paritykit.process.StateGraph;

/** Tells the states and steps of a specification by its components. */
final class ProcessNames implements StateNames {
  private static final int MOST_OFFERS = 6;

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
    List<String> lines = new ArrayList<>();
    for (Component component : graph.state(state).components()) {
      boolean waits = withOffers && !component.process().isEmpty();
      lines.add(component + (waits ? waitingFor(component.offers()) : ""));
    }
    return lines.isEmpty() ? List.of("every component has ended") : lines;
  }

  private static String waitingFor(List<String> offers) {
    if (offers.isEmpty()) {
      return " can do nothing";
    }
    int more = offers.size() - MOST_OFFERS;
    return " waits to do "
        + String.join(" or ", offers.subList(0, Math.min(offers.size(), MOST_OFFERS)))
        + (more > 0 ? " or " + more + " more" : "");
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
