package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.paritykit.algorithms.region.GameComponents;
import org.paritykit.algorithms.region.Regions;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.algorithms.tangle.RegionSearch;
import org.paritykit.algorithms.tangle.TangleAttractor;
import org.paritykit.algorithms.tangle.TangleExtractor;
import org.paritykit.algorithms.tangle.Tangles;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/**
 * Tangle learning (van Dijk, CAV 2018) on a justification (Lapauw, Bruynooghe and Denecker, VMCAI
 * 2020). Each sweep decomposes the game, attracting known tangles as a whole, and learns those of
 * every region. The lowest region is closed, so each sweep learns one at least. The justification
 * carries over from sweep to sweep, and the tangles from turn to turn.
 */
public final class TangleLearning {
  private final Workspace workspace;
  private final Engine engine;
  private final Tangles tangles;
  private final TangleExtractor extractor;
  private final TangleAttractor inScope;
  private final TangleAttractor toSettled;
  private final IntArrayList nodes = new IntArrayList();
  private @Nullable RegionSearch search;

  public TangleLearning(Workspace workspace) {
    this.workspace = workspace;
    engine = workspace.engine;
    tangles = new Tangles(engine.arena.nodeCount);
    extractor = new TangleExtractor(engine, new GameComponents(engine), tangles);
    inScope = new TangleAttractor(engine, workspace.byBounds, tangles);
    toSettled = new TangleAttractor(engine, workspace.toSettled, tangles);
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    sweepUntilSolved(null);
  }

  /** Likewise, but also searches inside every open region: recursive tangle learning. */
  public void runRecursively() {
    if (search == null) {
      search = new RegionSearch(engine, tangles, extractor);
    }
    sweepUntilSolved(search);
  }

  private void sweepUntilSolved(@Nullable RegionSearch inside) {
    Regions regions = new Regions(workspace, inScope, toSettled);
    while (!workspace.parameters.isEmpty() && !engine.effort.isExhausted()) {
      while (regions.openNext()) {
        regions.justifyAtLowest();
        learn(regions, inside);
      }
      regions.returnTo(NodeState.INFINITY);
      settleDominions(regions, 0);
      settleDominions(regions, 1);
    }
  }

  private void learn(Regions regions, @Nullable RegionSearch inside) {
    int region = regions.lowest();
    int winner = regions.level(region) & 1;
    if (regions.close()) {
      if (!workspace.parameters.isEmpty()) {
        extractor.learn(regions.members(region), regions.members(region), winner);
      }
      return;
    }
    IntList heads = regions.heads(region);
    nodes.clear();
    for (int head = 0; head < heads.size(); head++) {
      if (NodeState.isJustified(engine.state(heads.getInt(head)))) {
        nodes.add(heads.getInt(head));
      }
    }
    if (!nodes.isEmpty()) {
      extractor.learn(regions.members(region), nodes, winner);
    }
    if (inside != null) {
      inside.search(regions.members(region), heads, winner);
    }
  }

  private void settleDominions(Regions regions, int player) {
    IntList dominions = extractor.dominions(player);
    nodes.clear();
    for (int position = 0; position < dominions.size(); position++) {
      toSettled.justify(dominions.getInt(position), nodes, NodeState.infinity(player));
    }
    dominions.clear();
    regions.promoteSettled(nodes);
    regions.justifyAtInfinity();
  }
}
