package org.paritykit.model.verify;

import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.verify.Verification.Invalid;
import org.paritykit.model.verify.Verification.Reason;

/** The arrays of a solution under test and of its game, to be read only. */
final class ClaimedSolution {
  final Game game;
  final Arena arena;
  final byte[] winners;
  final int[] moves;

  ClaimedSolution(Solution solution) {
    game = solution.game();
    arena = game.arena();
    winners = solution.arrays().winners;
    moves = solution.arrays().moves;
  }

  boolean ownerWins(int node) {
    return winners[node] == arena.owners[node];
  }

  /** Takes what is wrong with the node, as the rest of a sentence that starts with its id. */
  Invalid invalid(int node, Reason reason, String fault) {
    return new Invalid(node, reason, "node " + game.id(node) + " " + fault);
  }

  /** Likewise, for a sentence that starts with the node's claimed winner. */
  Invalid notWon(int node, Reason reason, String fault) {
    return invalid(node, reason, "is given to " + player(winners[node]) + ", but " + fault);
  }

  static String player(int parity) {
    return parity == 0 ? "Even" : "Odd";
  }
}
