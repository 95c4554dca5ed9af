package org.paritykit.symbolic.solve;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import java.util.BitSet;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.Step;

/**
 * Justifies, for one player and in one block, the nodes from which it can force the play into a
 * set. Where it alone chooses, whole paths are found by saturation. The opponent's nodes come a
 * layer at a time.
 */
final class Attractor {
  private final SetGame game;
  private final Forest forest;
  private final SetJustification justification;
  private final int player;
  private final BitSet opponents;
  private final int ownMoves;
  private final int opponentsMoves;

  Attractor(SetGame game, BitSet block, int player, SetJustification justification) {
    this.game = game;
    this.forest = game.forest;
    this.justification = justification;
    this.player = player;
    BitSet own = game.positions.controlledBy(player);
    own.and(block);
    opponents = (BitSet) block.clone();
    opponents.andNot(own);
    ownMoves = game.moves(own);
    opponentsMoves = game.moves(opponents);
  }

  /**
   * Returns the nodes of a subgame that are left.
   *
   * @param subgame the unjustified nodes to attract
   * @param target nodes that are the player's
   * @param refuge the nodes outside the subgame to which the opponent may escape
   */
  int attract(int subgame, int target, int refuge) {
    int scope = forest.scope();
    int left = subgame;
    int attracted = target;
    int candidates = ownMoves == EMPTY ? EMPTY : forest.union(subgame, target);
    while (left != EMPTY) {
      if (ownMoves != EMPTY) {
        attracted = game.reaching(attracted, candidates, ownMoves);
        justification.justify(forest.intersection(left, attracted), player, Step.Kind.PATHS);
        left = forest.minus(left, attracted);
      }
      int theirs = game.at(left, opponents);
      int escaping = game.predecessors(theirs, forest.union(left, refuge), opponentsMoves);
      int forced = forest.minus(theirs, escaping);
      if (forced == EMPTY) {
        break;
      }
      justification.justify(forced, player, Step.Kind.FORCED);
      left = forest.minus(left, forced);
      attracted = ownMoves == EMPTY ? EMPTY : forest.union(attracted, forced);
      forest.release(scope, left, attracted, candidates);
    }
    forest.release(scope, left);
    return left;
  }
}
