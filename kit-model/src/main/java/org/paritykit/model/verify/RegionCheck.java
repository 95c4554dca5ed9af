package org.paritykit.model.verify;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.parallel.Workers;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification.Invalid;
import org.paritykit.model.verify.Verification.Reason;

/** Checks node by node that a play which follows the winner's moves never leaves its region. */
final class RegionCheck extends Workers {
  private static final int BLOCK = 1 << 14;

  private final ClaimedSolution claim;
  private final Arena arena;
  private final Settings settings;

  /** The first fault of each block of nodes. */
  private final @Nullable Invalid[] faults;

  private RegionCheck(ClaimedSolution claim, int blocks, Settings settings) {
    super(blocks, settings.threads());
    this.claim = claim;
    this.arena = claim.arena;
    this.settings = settings;
    faults = new Invalid[blocks];
  }

  /** Reports a node without a winner before all else, since the other faults may stem from it. */
  static Verification run(ClaimedSolution claim, Settings settings) {
    for (int node = 0; node < claim.arena.nodeCount; node++) {
      if (claim.winners[node] != 0 && claim.winners[node] != 1) {
        return claim.invalid(node, Reason.NO_WINNER, "has no winner");
      }
    }
    RegionCheck check = new RegionCheck(claim, (claim.arena.nodeCount - 1) / BLOCK + 1, settings);
    check.runAll();
    for (Invalid fault : check.faults) {
      if (fault != null) {
        return fault;
      }
    }
    return new Verification.Valid();
  }

  @Override
  protected void work(int block, int thread) {
    int first = block * BLOCK;
    settings.checkpoint("verifying", first, arena.nodeCount);
    int end = first + Math.min(BLOCK, arena.nodeCount - first);
    for (int node = first; node < end && faults[block] == null; node++) {
      Invalid fault = claim.ownerWins(node) ? checkMove(node) : checkEscapes(node);
      if (fault != null) {
        faults[block] = fault;
      }
    }
  }

  private @Nullable Invalid checkMove(int node) {
    int move = claim.moves[node];
    if (arena.offsets[node] == arena.offsets[node + 1]) {
      return claim.notWon(node, Reason.NO_MOVE, "it is a dead end, which its owner loses");
    }
    if (move < 0) {
      return claim.notWon(node, Reason.NO_MOVE, "no move is given there");
    }
    if (!hasEdge(node, move)) {
      String target = move < arena.nodeCount ? "node " + claim.game.id(move) : "no node";
      return claim.notWon(node, Reason.MOVE_IS_NO_EDGE, "its move to " + target + " is no edge");
    }
    if (claim.winners[move] != claim.winners[node]) {
      return claim.notWon(node, Reason.MOVE_LEAVES_REGION, "its move leads to " + lost(move));
    }
    return null;
  }

  private boolean hasEdge(int node, int target) {
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      if (arena.targets[edge] == target) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Invalid checkEscapes(int node) {
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      int target = arena.targets[edge];
      if (claim.winners[target] != claim.winners[node]) {
        String owner = ClaimedSolution.player(arena.owners[node]);
        return claim.notWon(node, Reason.LOSER_ESCAPES, owner + " can move to " + lost(target));
      }
    }
    return null;
  }

  private String lost(int node) {
    return "node "
        + claim.game.id(node)
        + ", which is given to "
        + ClaimedSolution.player(claim.winners[node]);
  }
}
