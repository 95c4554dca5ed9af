package org.paritykit.synthesis.game;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.StrongComponents;

/**
 * The moves that the winner may make in place of its strategy's: any that stays in its region and
 * leaves a strongly connected component, or lies in one where it wins every cycle.
 */
final class SafeMoves extends StrongComponents {
  private final SynthesisGame game;
  private final Solution solution;
  private final int winner;
  private final int[] components;
  private final BitSet needsStrategy = new BitSet();

  SafeMoves(SynthesisGame game, Solution solution) {
    super(
        solution.game().nodeCount(),
        solution.game().arena().offsets,
        solution.game().arena().targets);
    this.game = game;
    this.solution = solution;
    winner = solution.initialWinner().parity();
    components = new int[solution.game().nodeCount()];
    for (int node = 0; node < components.length; node++) {
      if (solution.arrays().winners[node] == winner) {
        include(node);
      }
    }
    searchFrom(0);
  }

  @Override
  protected void found(IntList nodes, int from) {
    for (int index = from; index < nodes.size(); index++) {
      int node = nodes.getInt(index);
      components[node] = nodes.getInt(from);
      if (game.isEdge(node) && solution.game().priority(node) % 2 != winner) {
        needsStrategy.set(components[node]);
      }
    }
  }

  boolean isStrategy(int node, int next) {
    return solution.arrays().moves[node] == next;
  }

  boolean allows(int node, int next) {
    return next >= 0
        && isIncluded(next)
        && (isStrategy(node, next)
            || components[node] != components[next]
            || !needsStrategy.get(components[node]));
  }
}
