package org.paritykit.algorithms.order;

import static com.google.common.base.Preconditions.checkState;

import org.jspecify.annotations.Nullable;
import org.paritykit.algorithms.region.Recovery;
import org.paritykit.algorithms.region.Regions;
import org.paritykit.algorithms.region.Workspace;

/**
 * Priority promotion: the paper's Algorithm 3, whose lines the comments name, with a node's region
 * in place of its exact level. {@link Regions} holds the stack of the calls to Promote.
 *
 * <p>As printed, the algorithm can recurse into an empty subgame: a lower region may leave nodes of
 * the opponent above the current level, to which nobody then attracts. Here a node counts as being
 * at a higher level only once it is promoted there, and every promotion attracts at that level.
 */
public final class Promotion {
  private final Workspace workspace;
  private final @Nullable Recovery recovery;

  public Promotion(Workspace workspace) {
    this(workspace, null);
  }

  private Promotion(Workspace workspace, @Nullable Recovery recovery) {
    this.workspace = workspace;
    this.recovery = recovery;
  }

  /** Returns the variant that brings a reset region back if it still holds. */
  public static Promotion withRegionRecovery(Workspace workspace) {
    return new Promotion(workspace, new Recovery(workspace));
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    Regions regions = new Regions(workspace, workspace.byBounds, workspace.toSettled, recovery);
    while (mayGoOn()) { // 2
      promote(regions); // 3 to 5: V_SG is all that is not at level +∞
      regions.justifyAtInfinity(); // 6, 7
    }
  }

  /** The paper's Promote, down to its outermost return. */
  private void promote(Regions regions) {
    regions.openNext(); // 2, 3: p is the highest priority of V_SG
    while (regions.lowest() >= 0 && !workspace.engine.effort.isExhausted()) { // 4
      regions.justifyAtLowest(); // 5 to 7: R_p, for α with jl(dj) ≥ p
      if (!regions.close()) { // 8: Closed(R_p, V_SG)
        checkState(regions.openNext(), "the last region is open"); // 11, 12: Promote(V_SG \ R_p)
      } else if (workspace.parameters.isEmpty()) {
        return;
      } else {
        int l = regions.escapeLevel(regions.lowest()); // 9
        regions.promote(regions.lowest(), l); // 10, 13, 14: return, to the call for p = l
      }
    }
  }

  private boolean mayGoOn() {
    return !workspace.parameters.isEmpty() && !workspace.engine.effort.isExhausted();
  }
}
