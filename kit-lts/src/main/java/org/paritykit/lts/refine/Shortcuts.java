package org.paritykit.lts.refine;

import org.paritykit.lts.graph.Acyclic;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.GraphBuilder;
import org.paritykit.lts.graph.Steps;

/**
 * Finds the transitions that weak bisimilarity does not need: those for which a longer way exists,
 * with the same action and more hidden steps.
 */
final class Shortcuts {
  /** The graph without its hidden loops, and numbered so that hidden steps go down. */
  private final Graph graph;

  private final Observations weak;

  /** For each state, those that one hidden step or more lead to. */
  private final int[] beyond;

  private Shortcuts(Graph graph, Budget budget) {
    this.graph = graph;
    this.weak = new Observations(graph, Observer.WEAK, budget);
    this.beyond = new int[graph.stateCount];
    int[] identity = new int[graph.stateCount];
    boolean[] isEnteredUnseen = new boolean[graph.stateCount];
    for (int state = 0; state < identity.length; state++) {
      identity[state] = state;
      weak.reach(state, identity);
      for (int step = graph.first(state); step < graph.end(state); step++) {
        if (graph.actions[step] == Steps.TAU) {
          beyond[state] = weak.sets.union(beyond[state], weak.reached[graph.targets[step]]);
          isEnteredUnseen[graph.targets[step]] = true;
        }
      }
    }
    for (int state = 0; state < identity.length; state++) {
      if (isEnteredUnseen[state]) {
        weak.observe(state, identity);
      }
    }
  }

  /** Takes a graph with rows in order, whose only hidden cycles are loops. Those stay. */
  static Graph removedFrom(Graph graph, Budget budget) {
    Acyclic acyclic = Acyclic.of(graph, 1, false, budget);
    int[] stateOf = acyclic.stateOf();
    Shortcuts shortcuts = new Shortcuts(acyclic.graph(), budget);
    GraphBuilder kept = new GraphBuilder();
    for (int state = 0; state < graph.stateCount; state++) {
      int afterHidden = shortcuts.seenAfterHiddenStep(stateOf[state]);
      for (int from = graph.first(state), to = from; from < graph.end(state); from = to) {
        int action = graph.actions[from];
        int later =
            action == Steps.TAU ? SharedSets.EMPTY : shortcuts.weak.sets.rest(afterHidden, action);
        int earlier = SharedSets.EMPTY;
        for (; to < graph.end(state) && graph.actions[to] == action; to++) {
          if (action != Steps.TAU || graph.targets[to] != state) {
            earlier =
                shortcuts.weak.sets.union(earlier, shortcuts.beyond[stateOf[graph.targets[to]]]);
          }
        }
        for (int step = from; step < to; step++) {
          int target = stateOf[graph.targets[step]];
          if (!shortcuts.weak.sets.contains(later, target)
              && !shortcuts.weak.sets.contains(earlier, target)) {
            kept.add(action, graph.targets[step]);
          }
        }
      }
      kept.endState();
    }
    return kept.build();
  }

  private int seenAfterHiddenStep(int state) {
    int seen = SharedSets.EMPTY;
    for (int step = graph.first(state); step < graph.end(state); step++) {
      if (graph.actions[step] == Steps.TAU) {
        seen = weak.sets.union(seen, weak.seen[graph.targets[step]]);
      }
    }
    return seen;
  }
}
