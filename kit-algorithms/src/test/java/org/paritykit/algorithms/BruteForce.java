package org.paritykit.algorithms;

import java.util.BitSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;

/** Solves a tiny game by playing every memoryless strategy of Even against every one of Odd. */
final class BruteForce {
  private final Game game;
  private final int[] choices;

  private BruteForce(Game game) {
    this.game = game;
    choices = new int[game.nodeCount()];
  }

  static BitSet wonByEven(Game game) {
    BruteForce search = new BruteForce(game);
    BitSet won = new BitSet();
    do {
      BitSet againstAll = new BitSet();
      againstAll.set(0, game.nodeCount());
      do {
        for (int node = 0; node < game.nodeCount(); node++) {
          if (search.winnerOfPlay(node) == Player.ODD) {
            againstAll.clear(node);
          }
        }
      } while (search.nextStrategy(Player.ODD));
      won.or(againstAll);
    } while (search.nextStrategy(Player.EVEN));
    return won;
  }

  private boolean nextStrategy(Player player) {
    for (int node = 0; node < game.nodeCount(); node++) {
      if (game.owner(node) == player) {
        if (++choices[node] < game.successorCount(node)) {
          return true;
        }
        choices[node] = 0;
      }
    }
    return false;
  }

  private Player winnerOfPlay(int start) {
    int node = start;
    int highest = 0;
    for (int step = 0; step < 2 * game.nodeCount(); step++) {
      if (game.successorCount(node) == 0) {
        return game.owner(node).opponent();
      }
      if (step >= game.nodeCount()) {
        highest = Math.max(highest, game.priority(node));
      }
      node = game.successor(node, choices[node]);
    }
    return Player.of(highest);
  }
}
