package org.paritykit.model.verify;

import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Settings;

/**
 * A graph of plays that the loser of a region can choose, in compressed rows. A node's rank is its
 * priority, less one in Odd's region, so that odd ranks are always the loser's.
 */
final class Plays {
  static final int NONE = -1;

  /** Even, and below every other rank. */
  static final int NEUTRAL = -2;

  final int size;
  final int[] offsets;
  final int[] targets;
  final int[] ranks;

  /** The game's node that each node stands for. */
  final int[] origins;

  /** Whether this graph was made by dropping what is on no cycle, with no halving. */
  final boolean trimmed;

  private int lowestOddRank = Integer.MAX_VALUE;
  private int highestOddRank = NEUTRAL;

  Plays(int[] offsets, int[] targets, int[] ranks, int[] origins, boolean trimmed) {
    this.size = ranks.length;
    this.offsets = offsets;
    this.targets = targets;
    this.ranks = ranks;
    this.origins = origins;
    this.trimmed = trimmed;
    for (int rank : ranks) {
      if (isOdd(rank)) {
        lowestOddRank = Math.min(lowestOddRank, rank);
        highestOddRank = Math.max(highestOddRank, rank);
      }
    }
  }

  /** Returns a closed region with the winner's moves fixed, but for nodes above all odd ranks. */
  static Plays ofRegion(ClaimedSolution claim, int winner, Settings settings) {
    Arena arena = claim.arena;
    int ceiling = NEUTRAL;
    for (int node = 0; node < arena.nodeCount; node++) {
      if (claim.winners[node] == winner && isOdd(arena.priorities[node] - winner)) {
        ceiling = Math.max(ceiling, arena.priorities[node] - winner);
      }
    }
    int[] image = new int[ceiling == NEUTRAL ? 0 : arena.nodeCount];
    int size = 0;
    int mostEdges = 0;
    for (int node = 0; node < image.length; node++) {
      boolean kept = claim.winners[node] == winner && arena.priorities[node] - winner <= ceiling;
      image[node] = kept ? size++ : NONE;
      if (kept) {
        mostEdges += claim.ownerWins(node) ? 1 : arena.offsets[node + 1] - arena.offsets[node];
      }
    }
    int[] offsets = new int[size + 1];
    int[] targets = new int[mostEdges];
    int[] ranks = new int[size];
    int[] origins = new int[size];
    for (int node = 0; node < image.length; node++) {
      checkpoint(settings, node);
      int copy = image[node];
      if (copy != NONE) {
        ranks[copy] = arena.priorities[node] - winner;
        origins[copy] = node;
        offsets[copy + 1] = copyEdges(claim, node, image, targets, offsets[copy]);
      }
    }
    return new Plays(offsets, targets, ranks, origins, /* trimmed= */ false);
  }

  private static int copyEdges(
      ClaimedSolution claim, int node, int[] image, int[] targets, int start) {
    boolean fixed = claim.ownerWins(node);
    int[] successors = fixed ? claim.moves : claim.arena.targets;
    int from = fixed ? node : claim.arena.offsets[node];
    int to = fixed ? node + 1 : claim.arena.offsets[node + 1];
    int end = start;
    for (int index = from; index < to; index++) {
      if (image[successors[index]] != NONE) {
        targets[end++] = image[successors[index]];
      }
    }
    return end;
  }

  static void checkpoint(Settings settings, int step) {
    if ((step & 0x3fff) == 0) {
      settings.checkpoint("verifying", step, 0);
    }
  }

  static boolean isOdd(int rank) {
    return (rank & 1) != 0;
  }

  boolean hasOddRank() {
    return highestOddRank != NEUTRAL;
  }

  int highestOddRank() {
    return highestOddRank;
  }

  /** Returns a rank from the lowest odd one to below the highest, unless these are the same. */
  int middleOddRank() {
    return (int) (((long) lowestOddRank + highestOddRank) >> 1);
  }

  boolean hasLoop(int node) {
    for (int edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (targets[edge] == node) {
        return true;
      }
    }
    return false;
  }
}
