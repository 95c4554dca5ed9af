package org.paritykit.symbolic.game;

import java.util.List;

/**
 * The winner of a game's initial node, with its proof.
 *
 * @param steps the winner's, which rest on no unexplored node
 * @param lost the other nodes
 */
public record SetSolution(SetGame game, int winner, List<Step> steps, int lost) {
  /** Returns the nodes of all steps. */
  public int won() {
    return game.forest.minus(game.nodes(), lost);
  }
}
