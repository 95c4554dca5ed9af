package org.paritykit.justify.engine;

import org.paritykit.model.graph.Arena;

/**
 * Decides when a search should sweep over all nodes and look at their successors, in place of going
 * backwards. In a dense game a few sweeps, each leaving most rows early, often do it all, and the
 * predecessors are never built. The allowance keeps sweeps below the cost of building them.
 */
public final class Sweeps {
  private static final int DENSE_DEGREE = 8;
  private static final int ALLOWED_PASSES = 12;

  /** A sweep spends on a node about what it does on this many edges. */
  private static final int EDGES_PER_NODE = 8;

  /** A frontier of this fraction of the nodes costs about a sweep to search backwards. */
  private static final int WIDE_FRACTION = 3;

  /** The same where a backward search misses the cache at every edge. */
  private static final int SCATTERED_WIDE_FRACTION = 24;

  private static final int NODES_IN_CACHE = 1 << 18;
  private static final int SAMPLES = 64;

  private final Effort effort;
  private final int nodeCount;
  private final int wideFrontier;
  private long allowance;
  private boolean possible = true;

  Sweeps(Arena arena, Effort effort) {
    this.effort = effort;
    nodeCount = arena.nodeCount;
    boolean dense = arena.edgeCount() / DENSE_DEGREE >= nodeCount;
    allowance = dense ? (long) ALLOWED_PASSES * arena.edgeCount() : 0;
    wideFrontier = nodeCount / (isScattered(arena) ? SCATTERED_WIDE_FRACTION : WIDE_FRACTION);
  }

  /** Whether neighbouring nodes mostly have their first successors far apart. */
  private static boolean isScattered(Arena arena) {
    if (arena.nodeCount <= NODES_IN_CACHE) {
      return false;
    }
    int far = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int node = arena.nodeCount / SAMPLES * sample;
      if (arena.offsets[node + 1] < arena.edgeCount()) {
        int distance = arena.targets[arena.offsets[node]] - arena.targets[arena.offsets[node + 1]];
        far += Math.abs(distance) > arena.nodeCount / SAMPLES ? 1 : 0;
      }
    }
    return far > SAMPLES * 3 / 4;
  }

  /** Whether a search with so many nodes still to go backwards from should sweep instead. */
  public boolean pay(int frontier) {
    return (possible && allowance > 0) || isWide(frontier);
  }

  /** Whether so many nodes are cheaper to treat by a sweep over all than one by one. */
  public boolean isWide(int nodes) {
    return possible && nodes > wideFrontier;
  }

  /** Counts a sweep that looked at so many edges. */
  public void charge(int edges) {
    allowance -= (long) EDGES_PER_NODE * nodeCount + edges;
    effort.spend(nodeCount);
    effort.spend(edges);
  }

  /** Ends sweeping for good, since only parts of the game are solved from now on. */
  void stop() {
    possible = false;
  }
}
