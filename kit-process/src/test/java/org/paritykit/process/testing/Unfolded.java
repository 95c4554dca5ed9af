package org.paritykit.process.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.ProcessState;

/** The states within some steps of an initial one, numbered from 0 as they are found. */
public final class Unfolded<S> {
  private final Function<S, List<Map.Entry<String, S>>> transitions;
  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<S> states = new ArrayList<>();
  private final List<Bisimulation.Edge> edges = new ArrayList<>();
  private int explored;

  public Unfolded(S initial, Function<S, List<Map.Entry<String, S>>> transitions) {
    this.transitions = transitions;
    number(initial);
  }

  public static Unfolded<ProcessState> of(ProcessSpecification specification) {
    return new Unfolded<>(
        specification.initialState(),
        state -> state.steps().stream().map(s -> Map.entry(s.label(), s.target())).toList());
  }

  private int number(S state) {
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    return states.size() - 1;
  }

  /** Goes one step further from the initial state. */
  public void deepen() {
    for (int end = states.size(); explored < end; explored++) {
      for (Map.Entry<String, S> step : transitions.apply(states.get(explored))) {
        edges.add(new Bisimulation.Edge(explored, step.getKey(), number(step.getValue())));
      }
    }
  }

  public boolean isComplete() {
    return explored == states.size();
  }

  public int stateCount() {
    return states.size();
  }

  public List<Bisimulation.Edge> edges() {
    return edges;
  }
}
