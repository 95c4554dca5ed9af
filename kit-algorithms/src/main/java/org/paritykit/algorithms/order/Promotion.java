package org.paritykit.algorithms.order;

import org.paritykit.algorithms.region.Regions;
import org.paritykit.algorithms.region.Workspace;

/**
 * Priority promotion, the paper's Algorithm 3, with a node's region in place of its exact level.
 *
 * <p>As printed, the algorithm can recurse into an empty subgame: a lower region may leave nodes of
 * the opponent above the current level, to which nobody then attracts. Here a node counts as being
 * at a higher level only once it is promoted there, and every promotion attracts at that level.
 */
public final class Promotion {
  private final Workspace workspace;

  public Promotion(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    Regions regions = new Regions(workspace, workspace.byBounds, workspace.toSettled);
    while (!workspace.parameters.isEmpty() && !workspace.engine.effort.isExhausted()) {
      if (!regions.descend()) {
        throw new IllegalStateException("the lowest region is open");
      }
      while (regions.lowest() >= 0 && regions.close() && !workspace.parameters.isEmpty()) {
        regions.promote(regions.lowest(), regions.escapeLevel(regions.lowest()));
      }
    }
  }
}
