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
  private Shortcuts() {}

  /** Takes a graph whose only cycles of hidden steps are loops. They stay, as do all states. */
  static Graph removedFrom(Graph graph, Budget budget) {
    Acyclic acyclic = Acyclic.of(graph, 1, false, budget);
    Graph ordered = acyclic.graph();
    Observations weak = new Observations(ordered, Observer.WEAK, budget);
    int[] identity = new int[graph.stateCount];
    for (int state = 0; state < identity.length; state++) {
      identity[state] = state;
    }
    int[] beyond = new int[graph.stateCount];
    for (int state = 0; state < identity.length; state++) {
      weak.reach(state, identity);
      for (int step = ordered.first(state); step < ordered.end(state); step++) {
        if (ordered.actions[step] == Steps.TAU) {
          beyond[state] = weak.sets.union(beyond[state], weak.reached[ordered.targets[step]]);
        }
      }
    }
    for (int state = 0; state < identity.length; state++) {
      weak.observe(state, identity);
    }
    GraphBuilder kept = new GraphBuilder();
    for (int state = 0; state < identity.length; state++) {
      int indirect = indirect(ordered, acyclic.stateOf()[state], weak, beyond);
      for (int step = graph.first(state); step < graph.end(state); step++) {
        if (!weak.sets.contains(
            indirect, graph.actions[step], acyclic.stateOf()[graph.targets[step]])) {
          kept.add(graph.actions[step], graph.targets[step]);
        }
      }
      kept.endState();
    }
    return kept.build();
  }

  /**
   * Returns the actions and targets that a state has by two steps or more.
   *
   * @param beyond for each state, those that one hidden step or more lead to
   */
  private static int indirect(Graph graph, int state, Observations weak, int[] beyond) {
    SharedSets sets = weak.sets;
    int inherited = SharedSets.EMPTY;
    for (int step = graph.first(state); step < graph.end(state); step++) {
      if (graph.actions[step] == Steps.TAU) {
        inherited = sets.union(inherited, weak.seen[graph.targets[step]]);
      }
    }
    int indirect = SharedSets.EMPTY;
    for (int step = graph.first(state); step < graph.end(state); step++) {
      int action = graph.actions[step];
      int later = action == Steps.TAU ? SharedSets.EMPTY : sets.rest(inherited, action);
      int both = sets.union(later, beyond[graph.targets[step]]);
      if (both != SharedSets.EMPTY) {
        indirect = sets.union(indirect, sets.after(action, both));
      }
    }
    return indirect;
  }
}
