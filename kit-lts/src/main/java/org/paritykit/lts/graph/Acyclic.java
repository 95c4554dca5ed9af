package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.model.graph.StrongComponents;

/**
 * A graph after each cycle of hidden steps has become one state. Its states are numbered so that
 * every hidden step goes down.
 *
 * @param stateOf for each state of the original graph, the one that it has become
 */
public record Acyclic(Graph graph, @SuppressWarnings("ArrayRecordComponent") int[] stateOf) {
  /**
   * Merges the cycles of a graph.
   *
   * @param hiddenKinds the actions below this number are hidden
   * @param marksDivergence whether a loop of {@link Graph#DIVERGENCE} shows where a cycle was
   */
  public static Acyclic of(Graph graph, int hiddenKinds, boolean marksDivergence, Budget budget) {
    Components components = Components.of(graph, hiddenKinds, budget);
    int[] stateOf = components.numbers;
    int[] order = components.order;
    int[] offsets = new int[components.count + 1];
    int[] actions = new int[graph.transitionCount()];
    int[] targets = new int[actions.length];
    int count = 0;
    int lastMarked = -1;
    for (int state : order) {
      int merged = stateOf[state];
      int end = graph.offsets[state + 1];
      budget.spend(1);
      for (int step = graph.offsets[state]; step < end; step++) {
        int action = graph.actions[step];
        int target = stateOf[graph.targets[step]];
        if (action < hiddenKinds && target == merged) {
          if (!marksDivergence || lastMarked == merged) {
            continue;
          }
          lastMarked = merged;
          action = Graph.DIVERGENCE;
        }
        actions[count] = action;
        targets[count++] = target;
      }
      offsets[merged + 1] = count;
    }
    return new Acyclic(new Graph(components.count, offsets, actions, targets), stateOf);
  }

  /** The strongly connected components of the hidden steps, each after those that it reaches. */
  private static final class Components extends StrongComponents {
    final int[] numbers;

    /** The states, component by component. */
    final int[] order;

    int count;
    private int ordered;
    private final Budget budget;

    private Components(int stateCount, int[] offsets, int[] targets, Budget budget) {
      super(stateCount, offsets, targets);
      this.numbers = new int[stateCount];
      this.order = new int[stateCount];
      this.budget = budget;
    }

    static Components of(Graph graph, int hiddenKinds, Budget budget) {
      int[] offsets = new int[graph.stateCount + 1];
      int[] targets = new int[graph.transitionCount()];
      int count = 0;
      for (int state = 0, step = 0; state < graph.stateCount; state++) {
        for (int end = graph.offsets[state + 1]; step < end; step++) {
          if (graph.actions[step] < hiddenKinds) {
            targets[count++] = graph.targets[step];
          }
        }
        offsets[state + 1] = count;
      }
      Components components = new Components(graph.stateCount, offsets, targets, budget);
      for (int state = 0; state < graph.stateCount; state++) {
        components.include(state);
      }
      // Most steps go to later states, so from the end the searches stay short and local.
      for (int state = graph.stateCount - 1; state >= 0; state--) {
        components.searchFrom(state);
      }
      return components;
    }

    @Override
    protected void found(IntList states, int from) {
      for (int index = from; index < states.size(); index++) {
        order[ordered] = states.getInt(index);
        numbers[order[ordered++]] = count;
      }
      count++;
    }

    @Override
    protected void searched(int edgeCount) {
      budget.spend(1);
    }
  }
}
