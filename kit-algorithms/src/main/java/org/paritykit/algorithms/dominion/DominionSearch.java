package org.paritykit.algorithms.dominion;

import java.util.Arrays;
import org.paritykit.justify.engine.Effort;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * An algorithm that is no order of Justify steps, and works on arrays of its own. It looks for
 * <i>dominions</i>: sets that one player can keep the play in, and win.
 */
@FunctionalInterface
public interface DominionSearch {
  /** Stands for the winner of a node that is in no dominion found. */
  byte UNDECIDED = -1;

  /**
   * Finds a dominion of one player or both, or perhaps none if the budget runs out.
   *
   * @param game has no dead ends, is numbered from the highest priority down, and has no gaps
   *     between its priorities
   * @return a winner for the nodes of the dominions, and a move for those that their owner wins
   */
  SolutionArrays find(Arena game, Effort effort);

  /** Returns a result in which nothing is decided yet. */
  static SolutionArrays undecided(Arena game) {
    byte[] winners = new byte[game.nodeCount];
    Arrays.fill(winners, UNDECIDED);
    return new SolutionArrays(winners, new int[game.nodeCount]);
  }
}
