package org.paritykit.lts.transitions;

import java.util.List;
import org.paritykit.model.run.Settings;
import org.paritykit.process.StateGraph;
import org.paritykit.process.explore.Discovery;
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

  /** The transitions that the arrays of this model hold; other checks may add to the graph. */
  private int knownCount;

  private long questions;

  /** The settings hear of the progress. */
  public ProcessModel(StateGraph graph, Settings settings) {
    super(new int[0], new int[0]);
    this.graph = graph;
    this.discovery = graph.discovery();
    this.found = discovery.transitions;
    this.settings = settings;
    // Checks need not take turns on a graph that cannot change any more.
    this.lock = graph.isComplete() ? new Object() : discovery;
  }

  /** Explores all of a graph, and returns it in rows. */
  public static LtsRows rows(StateGraph graph) {
    Discovery discovery = graph.exploreAll().discovery();
    Transitions all = discovery.transitions;
    int[] offsets = new int[all.stateCount + 1];
    boolean isInOrder = true;
    for (int state = 0; state < all.stateCount; state++) {
      isInOrder &= all.firsts[state] == offsets[state];
      offsets[state + 1] = offsets[state] + all.ends[state] - all.firsts[state];
    }
    int[] targets = isInOrder ? all.targets : inOrder(all.targets, all.firsts, offsets);
    int[] labels = isInOrder ? all.labels : inOrder(all.labels, all.firsts, offsets);
    return new LtsRows(
        all.stateCount,
        0,
        offsets,
        targets,
        labels,
        discovery.labelTexts(),
        new ProcessNames(graph));
  }

  private static int[] inOrder(int[] values, int[] firsts, int[] offsets) {
    int[] ordered = new int[offsets[offsets.length - 1]];
    for (int state = 0; state < offsets.length - 1; state++) {
      System.arraycopy(
          values, firsts[state], ordered, offsets[state], offsets[state + 1] - offsets[state]);
    }
    return ordered;
  }

  @Override
  public Object lock() {
    return lock;
  }

  @Override
  public int first(int state) {
    questions++;
    int first = found.firsts[state];
    return first >= 0 && knownCount == found.count ? first : catchUp(state);
  }

  private int catchUp(int state) {
    if (!isExplored(state)) {
      long credit = 2 * questions - found.exploredCount;
      int budget = (int) Math.max(1, Math.min(credit, found.exploredCount / 2));
      discovery.explore(state, budget, settings);
    }
    labels = found.labels;
    targets = found.targets;
    knownCount = found.count;
    return found.firsts[state];
  }

  @Override
  public void exploreUpTo(long stateCount) {
    discovery.exploreUpTo(stateCount, settings);
  }

  @Override
  public int end(int state) {
    return found.ends[state];
  }

  @Override
  public int initialState() {
    return 0;
  }

  @Override
  public int stateCount() {
    return found.stateCount;
  }

  @Override
  public int transitionCount() {
    return found.count;
  }

  @Override
  public boolean isExplored(int state) {
    return found.firsts[state] != Transitions.UNEXPLORED;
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
