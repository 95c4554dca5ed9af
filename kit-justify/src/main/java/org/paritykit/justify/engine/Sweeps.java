package org.paritykit.justify.engine;

import org.paritykit.model.graph.Arena;

/**
 * Decides when a search should sweep over all nodes and look at their successors, in place of going
 * backwards. In a dense game a few sweeps, each leaving most rows early, often do it all, and the
 * predecessors are never built. The allowance keeps sweeps below the cost of building them.
 */
public final class Sweeps {
  private static final int DENSE_DEGREE = 8;
  private static final int ALLOWED_PASSES = 2;

  /** A frontier of this fraction of the nodes costs about a sweep to search backwards. */
  private static final int WIDE_FRACTION = 4;

  private final Effort effort;
  private final int nodeCount;
  private long allowance;
  private boolean possible = true;

  Sweeps(Arena arena, Effort effort) {
    this.effort = effort;
    nodeCount = arena.nodeCount;
    boolean dense = arena.edgeCount() / DENSE_DEGREE >= nodeCount;
    allowance = dense ? (long) ALLOWED_PASSES * arena.edgeCount() : 0;
  }

  /** Whether a search with so many nodes still to go backwards from should sweep instead. */
  public boolean pay(int frontier) {
    return possible && (allowance > 0 || frontier > nodeCount / WIDE_FRACTION);
  }

  /** Counts a sweep that looked at so many edges. */
  public void charge(int edges) {
    allowance -= 2L * nodeCount + edges;
    effort.spend(nodeCount);
    effort.spend(edges);
  }

  /** Ends sweeping for good, since only parts of the game are solved from now on. */
  void stop() {
    possible = false;
  }
}
