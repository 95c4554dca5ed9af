package org.paritykit.model.verify;

import java.util.ArrayDeque;
import java.util.Deque;
import org.paritykit.model.parallel.Workers;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification.Reason;

/**
 * Looks in each region for a cycle that the loser wins: one whose highest rank is odd.
 *
 * <p>Taking off one top priority after another would be quadratic. Instead the odd ranks are
 * halved, as in King, Kupferman and Vardi, "On the complexity of parity word automata" (2001). A
 * cycle that stays at or below the middle rank lies inside a component of the low nodes; any other
 * survives when those components shrink to points. Each edge goes to just one of the two smaller
 * graphs.
 */
final class CycleCheck extends Workers {
  /** Below this many edges, starting a thread takes longer than the search. */
  private static final int PARALLEL_EDGES = 1 << 16;

  private final ClaimedSolution claim;
  private final Settings settings;

  /** By the region's winner. */
  private final int[] losingNodes = new int[2];

  private CycleCheck(ClaimedSolution claim, Settings settings) {
    super(2, claim.arena.edgeCount() < PARALLEL_EDGES ? 1 : settings.threads());
    this.claim = claim;
    this.settings = settings;
  }

  /** Takes a claim that has passed the {@link RegionCheck}. */
  static Verification run(ClaimedSolution claim, Settings settings) {
    CycleCheck check = new CycleCheck(claim, settings);
    check.runAll();
    for (int node : check.losingNodes) {
      if (node != Plays.NONE) {
        String loser = ClaimedSolution.player(1 - claim.winners[node]);
        String fault = loser + " wins a cycle through it, on which its priority decides";
        return claim.notWon(node, Reason.LOSING_CYCLE, fault);
      }
    }
    return new Verification.Valid();
  }

  @Override
  protected void work(int winner, int thread) {
    Deque<Plays> pending = new ArrayDeque<>();
    pending.push(Plays.ofRegion(claim, winner, settings));
    int losingNode = Plays.NONE;
    while (losingNode == Plays.NONE && !pending.isEmpty()) {
      losingNode = split(pending.pop(), pending);
    }
    losingNodes[winner] = losingNode;
  }

  /** Returns the top of a losing cycle, or else adds the graphs in which one may still be. */
  private int split(Plays plays, Deque<Plays> pending) {
    if (!plays.hasOddRank()) {
      return Plays.NONE;
    }
    // Most nodes are on no cycle at all, so every other step keeps all ranks, and only trims.
    int ceiling = plays.trimmed ? plays.middleOddRank() : plays.highestOddRank();
    RankedComponents components = new RankedComponents(plays, ceiling, settings);
    if (components.losingNode() == Plays.NONE) {
      if (ceiling < plays.highestOddRank()) {
        pending.push(components.contracted());
      }
      pending.push(components.insides());
    }
    return components.losingNode();
  }
}
