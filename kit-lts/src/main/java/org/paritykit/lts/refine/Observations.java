package org.paritykit.lts.refine;

import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Steps;

/**
 * Everything that an {@link Observer} sees of each state, as a set. Unless it is strong, hidden
 * steps have to lead to lower states, whose sets are worked out first.
 */
public final class Observations {
  public SharedSets sets;

  /** For each state, what is seen of it. */
  public final int[] seen;

  /** For each state the blocks that hidden steps lead to, its own too; only for a weak observer. */
  final int[] reached;

  private final Graph graph;
  private final Observer observer;
  private final Budget budget;

  public Observations(Graph graph, Observer observer, Budget budget) {
    this.graph = graph;
    this.observer = observer;
    this.budget = budget;
    this.sets = new SharedSets(budget);
    this.seen = new int[graph.stateCount];
    this.reached = new int[observer == Observer.WEAK ? graph.stateCount : 0];
  }

  /** Drops all sets, so that each has to be worked out again. */
  public void forget() {
    sets = new SharedSets(budget);
  }

  /** Works out the blocks that a state reaches unseen, and returns whether they have changed. */
  public boolean reach(int state, int[] blockOf) {
    int set = sets.after(blockOf[state], SharedSets.UNIT);
    for (int step = graph.offsets[state]; step < graph.offsets[state + 1]; step++) {
      if (graph.actions[step] == Steps.TAU) {
        set = sets.union(set, reached[graph.targets[step]]);
      }
    }
    return replace(reached, state, set);
  }

  /** Works out what is seen of a state, and returns whether that has changed. */
  public boolean observe(int state, int[] blockOf) {
    int own =
        observer == Observer.STRONG
            ? SharedSets.EMPTY
            : sets.after(Steps.TAU, entered(state, blockOf));
    int inherited = SharedSets.EMPTY;
    for (int step = graph.offsets[state]; step < graph.offsets[state + 1]; step++) {
      int action = graph.actions[step];
      int target = graph.targets[step];
      if (action == Steps.TAU && observer != Observer.STRONG) {
        inherited = sets.union(inherited, seen[target]);
      }
      if (action != Steps.TAU || observer != Observer.WEAK) {
        own = sets.union(own, sets.after(action, entered(target, blockOf)));
      }
    }
    own = observer == Observer.BRANCHING ? sets.after(blockOf[state], own) : own;
    return replace(seen, state, sets.union(own, inherited));
  }

  private int entered(int state, int[] blockOf) {
    return observer == Observer.WEAK ? reached[state] : sets.after(blockOf[state], SharedSets.UNIT);
  }

  private boolean replace(int[] values, int state, int value) {
    budget.spend(1 + graph.offsets[state + 1] - graph.offsets[state]);
    boolean changes = values[state] != value;
    values[state] = value;
    return changes;
  }
}
