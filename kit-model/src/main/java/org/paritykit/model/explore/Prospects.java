package org.paritykit.model.explore;

import org.paritykit.model.game.Player;

/**
 * Tells where it is plain that a player cannot win some nodes without a parameter: if the player
 * has no choice to keep the play away from those, or nothing to win by. An invariant is such a
 * game, and needs no solving until it is all explored.
 */
final class Prospects {
  /** Both have a bit for each player. */
  private int choosers;

  private int goals;

  /** Takes an explored node into account. */
  void add(int node, GrowingGame game) {
    int degree = game.end(node) - game.first(node);
    int owner = game.owners[node];
    choosers |= degree > 1 ? 1 << owner : 0;
    goals |= 1 << (degree == 0 ? 1 - owner : game.priorities[node] & 1);
  }

  /** Takes into account a player who has won a node. */
  void addWinner(int player) {
    goals |= 1 << player;
  }

  boolean mayWin(Player player) {
    return (choosers & goals & 1 << player.parity()) != 0;
  }

  boolean bothChoose() {
    return choosers == 0b11;
  }
}
