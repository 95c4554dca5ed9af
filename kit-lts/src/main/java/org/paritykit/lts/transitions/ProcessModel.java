package org.paritykit.lts.transitions;

import it.unimi.dsi.fastutil.ints.IntCollection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.process.StateGraph;
import org.paritykit.process.explore.Discovery;
import org.paritykit.process.explore.Probes;
import org.paritykit.process.explore.Transitions;

/**
 * The state space of a specification, which is explored as a check asks for it. Work goes quicker
 * in large batches, so states are explored ahead, but never many more than the check has used.
 */
public final class ProcessModel extends Model {
  private final StateGraph graph;
  private final Discovery discovery;
  private final Transitions found;
  private final Settings settings;
  private final Object lock;
  private long questions;
  private @Nullable Probes probes;

  /** The settings hear of the progress. */
  public ProcessModel(StateGraph graph, Settings settings) {
    this.graph = graph;
    this.discovery = graph.discovery();
    this.found = discovery.transitions;
    this.settings = settings;
    discovery.tellTo(settings);
    // Checks need not take turns on a graph that cannot change any more.
    this.lock = graph.isComplete() ? new Object() : graph;
  }

  /** Explores all of a graph, and returns it in rows. */
  public static LtsRows rows(StateGraph graph) {
    Discovery discovery = graph.exploreAll().discovery();
    Transitions all = discovery.transitions;
    return all.asRows(
        (offsets, labels, targets) ->
            new LtsRows(
                all.stateCount(),
                0,
                offsets,
                targets,
                labels,
                discovery.labelTexts(),
                new ProcessNames(graph)));
  }

  public StateGraph graph() {
    return graph;
  }

  @Override
  public Object lock() {
    return lock;
  }

  @Override
  public int first(int state) {
    questions++;
    if (!found.isExplored(state)) {
      long credit = 2 * questions - found.exploredCount();
      int budget = (int) Math.max(1, Math.min(credit, found.exploredCount() / 2));
      discovery.explore(state, budget, settings);
    }
    return found.first(state);
  }

  @Override
  public int probe(int state) {
    return probes().explore(state);
  }

  @Override
  public int change(int state, int transition, boolean withValues) {
    // Checks of a complete graph run side by side, and share what makes the terms of its states.
    synchronized (graph) {
      return probes().change(state, found.target(transition), withValues);
    }
  }

  @Override
  public int transitionCost() {
    return probes().firstCost();
  }

  private Probes probes() {
    if (probes == null) {
      probes = new Probes(discovery, settings);
    }
    return probes;
  }

  @Override
  public void prepare(IntCollection states) {
    if (!found.isComplete()) {
      discovery.exploreAhead(states.toIntArray(), settings);
    }
  }

  @Override
  public int label(int transition) {
    return found.label(transition);
  }

  @Override
  public int target(int transition) {
    return found.target(transition);
  }

  @Override
  public void exploreUpTo(long stateCount) {
    discovery.exploreUpTo(stateCount, settings);
  }

  @Override
  public int end(int state) {
    return found.end(state);
  }

  @Override
  public int initialState() {
    return 0;
  }

  @Override
  public int stateCount() {
    return found.stateCount();
  }

  @Override
  public int transitionCount() {
    return found.count();
  }

  @Override
  public boolean isExplored(int state) {
    return found.isExplored(state);
  }

  @Override
  public boolean isComplete() {
    return found.isComplete();
  }

  @Override
  public List<String> labelTexts() {
    return discovery.labelTexts();
  }

  @Override
  public StateNames names() {
    return new ProcessNames(graph);
  }
}
