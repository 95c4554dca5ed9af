package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import org.paritykit.algorithms.region.Regions;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.NodeState;

/**
 * Delayed promotion, after Benerecetti, Dell'Erba and Mogavero. A promotion waits if it would jump
 * over a region that the opponent has gained by promotion, or over one that is itself waiting. When
 * the decomposition reaches the bottom, the waiting region with the highest target goes first.
 */
public final class DelayedPromotion {
  private static final int NOT_WAITING = -1;

  private final Workspace workspace;
  private final Regions regions;

  /** For each open region, the level that it waits to be promoted to. */
  private final IntArrayList targets = new IntArrayList();

  /** For each open region, the highest target among it and those above it. */
  private final IntArrayList highestTargets = new IntArrayList();

  /** For each player, the levels that have received a promotion. */
  private final IntRBTreeSet[] gained = {new IntRBTreeSet(), new IntRBTreeSet()};

  public DelayedPromotion(Workspace workspace) {
    this.workspace = workspace;
    regions = new Regions(workspace, workspace.byBounds, workspace.toSettled);
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    while (!workspace.parameters.isEmpty() && !workspace.engine.effort.isExhausted()) {
      if (regions.openNext()) {
        regions.justifyAtLowest();
      } else {
        int best = highestTargets.topInt();
        promote(targets.indexOf(best), best);
      }
      examineLowest();
    }
  }

  private void examineLowest() {
    while (regions.lowest() >= 0) {
      int region = regions.lowest();
      targets.size(region);
      highestTargets.size(region);
      int waitingAbove = region == 0 ? NOT_WAITING : highestTargets.topInt();
      int target = regions.close() ? regions.escapeLevel(region) : NOT_WAITING;
      if (target == NOT_WAITING || mustWait(target, waitingAbove)) {
        targets.push(target);
        highestTargets.push(Math.max(target, waitingAbove));
        return;
      }
      promote(region, target);
    }
  }

  private boolean mustWait(int target, int waitingAbove) {
    IntRBTreeSet opponents = gained[1 - (target & 1)];
    return target < NodeState.INFINITY
        && (target <= waitingAbove || (!opponents.isEmpty() && opponents.firstInt() < target));
  }

  private void promote(int region, int target) {
    regions.promote(region, target);
    for (IntRBTreeSet levels : gained) {
      while (!levels.isEmpty() && levels.firstInt() < target) {
        levels.remove(levels.firstInt());
      }
    }
    if (target < NodeState.INFINITY) {
      gained[target & 1].add(target);
      regions.justifyAtLowest();
    } else {
      regions.justifyAtInfinity();
    }
  }
}
