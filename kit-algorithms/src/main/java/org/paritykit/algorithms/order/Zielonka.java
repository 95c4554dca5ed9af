package org.paritykit.algorithms.order;

import static org.paritykit.algorithms.region.Parameters.NONE;

import org.paritykit.algorithms.region.NestedSubgames;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.NodeState;

/**
 * Zielonka's algorithm: the paper's Algorithm 2, whose lines the comments name. A call is known by
 * its highest priority p, so calling and returning only change p.
 */
public final class Zielonka {
  private final Effort effort;
  private final NestedSubgames subgame;

  public Zielonka(Workspace workspace) {
    this(workspace, new NestedSubgames(workspace, false));
  }

  private Zielonka(Workspace workspace, NestedSubgames subgame) {
    effort = workspace.engine.effort;
    this.subgame = subgame;
  }

  /**
   * Returns the variant in which line 6 passes over the nodes of priority p for a while. They have
   * level p as they are, and a reset stops at them as long as they are unjustified.
   */
  static Zielonka withWaitingHeads(Workspace workspace) {
    return new Zielonka(workspace, new NestedSubgames(workspace, true));
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    int p = subgame.maxPriorityBelow(NodeState.INFINITY); // 1, 3: Zielonka(J, V)
    while (p != NONE && !effort.isExhausted()) { // 5
      subgame.justifyForWinnerOf(p); // 6, 7: for α, with jl(dj) ≥ p
      int lower = subgame.maxPriorityBelow(p); // 8, 9: V_SSG
      if (lower != NONE) {
        p = lower; // 11, 3: Zielonka(J, V_SSG)
      } else {
        p = subgame.returnToCaller(); // 10
        if (p != NONE) {
          subgame.justifyForOpponentOf(p); // 12, 13: for the opponent, with jl(dj) ≥ p + 1
        }
      }
    }
  }
}
