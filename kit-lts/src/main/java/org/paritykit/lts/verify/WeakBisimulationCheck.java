package org.paritykit.lts.verify;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.IntUnaryOperator;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Steps;

/**
 * Checks that each state of a graph is weakly bisimilar to its image in another. Where divergence
 * counts, it has to show as a hidden loop, and such a loop is matched as a visible step is.
 */
public final class WeakBisimulationCheck {
  private static final int LOOP = -1;

  private final boolean keepsDivergence;
  private final Budget budget;

  private WeakBisimulationCheck(boolean keepsDivergence, Budget budget) {
    this.keepsDivergence = keepsDivergence;
    this.budget = budget;
  }

  /** Throws a {@link Rejection} unless the relation is a weak bisimulation. */
  public static void verify(
      Graph graph, int[] images, Graph quotient, boolean keepsDivergence, Budget budget) {
    WeakBisimulationCheck check = new WeakBisimulationCheck(keepsDivergence, budget);
    for (int state = 0; state < graph.stateCount; state++) {
      LongOpenHashSet own = check.moves(graph, state, target -> images[target]);
      LongOpenHashSet ofImage = check.moves(quotient, images[state], target -> target);
      if (!check.matches(quotient, images[state], target -> target, own.clone())) {
        throw new Rejection(state, "has a step that its image cannot match");
      }
      if (!check.matches(graph, state, target -> images[target], ofImage)) {
        throw new Rejection(state, "cannot match a step of its image");
      }
    }
  }

  private LongOpenHashSet moves(Graph graph, int state, IntUnaryOperator image) {
    LongOpenHashSet moves = new LongOpenHashSet();
    for (int step = graph.first(state); step < graph.end(state); step++) {
      moves.add(pair(action(graph, state, step), image.applyAsInt(graph.target(step))));
    }
    return moves;
  }

  /** Searches pairs of the action so far and a state, until all wanted moves have been found. */
  private boolean matches(Graph graph, int start, IntUnaryOperator image, LongOpenHashSet wanted) {
    IntOpenHashSet actions = new IntOpenHashSet();
    for (long move : wanted.toLongArray()) {
      actions.add((int) (move >> 32));
    }
    LongArrayList queue = LongArrayList.of(pair(Steps.TAU, start));
    LongOpenHashSet seen = new LongOpenHashSet(queue);
    for (int next = 0; next < queue.size() && !wanted.isEmpty(); next++) {
      int done = (int) (queue.getLong(next) >> 32);
      int state = (int) queue.getLong(next);
      wanted.remove(pair(done, image.applyAsInt(state)));
      budget.spend(1 + graph.end(state) - graph.first(state));
      for (int step = graph.first(state); step < graph.end(state); step++) {
        int action = action(graph, state, step);
        long after = pair(action == Steps.TAU ? done : action, graph.target(step));
        if ((action == Steps.TAU || (done == Steps.TAU && actions.contains(action)))
            && seen.add(after)) {
          queue.add(after);
        }
      }
    }
    return wanted.isEmpty();
  }

  private int action(Graph graph, int state, int step) {
    boolean isLoop = graph.action(step) == Steps.TAU && graph.target(step) == state;
    return keepsDivergence && isLoop ? LOOP : graph.action(step);
  }

  private static long pair(int action, int state) {
    return ((long) action << 32) | Integer.toUnsignedLong(state);
  }
}
