package org.paritykit.justify.engine;

import org.paritykit.model.graph.Arena;

/**
 * Decides when a search should be a {@link Sweep} in place of going backwards. Costs are counted in
 * edges that a sweep looks at.
 *
 * <p>A backward search needs the predecessors. Until they are built, sweeps may waste what building
 * them would cost, and many games with few priorities are solved before that.
 */
public final class Sweeps {
  /** What a sweep spends on a node before it looks at an edge. */
  static final int NODE_COST = 6;

  /** What a backward search, or building the predecessors, spends on a node or an edge. */
  private static final int BACKWARD_COST = 5;

  /** The same where each of them misses the cache. */
  private static final int SCATTERED_COST = 20;

  private static final int NODES_IN_CACHE = 1 << 18;
  private static final int SAMPLES = 64;

  /** With more priorities than this, searches are so many that the predecessors will be needed. */
  private static final int FEW_PRIORITIES = 64;

  /** So many edges of a sweep take the time of one unit of {@link Effort}. */
  private static final int EDGES_PER_EFFORT = 8;

  final boolean isScattered;

  private final IndexedArena index;
  private final Effort effort;
  private final long backwardCostOfNode;
  private final long startingCost;
  private final long fullAllowance;
  private long allowance;
  private boolean possible;

  Sweeps(IndexedArena index, Effort effort) {
    this.index = index;
    this.effort = effort;
    Arena arena = index.arena;
    isScattered = isScattered(arena);
    long unit = isScattered ? SCATTERED_COST : BACKWARD_COST;
    long size = (long) arena.nodeCount + arena.edgeCount();
    backwardCostOfNode = unit * size / arena.nodeCount;
    startingCost = (long) NODE_COST * arena.nodeCount;
    fullAllowance = index.maxPriority <= FEW_PRIORITIES ? unit * size : 0;
    allowance = fullAllowance;
    possible = arena.nodeCount >= Long.SIZE;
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
    return paysAgain(frontier, startingCost);
  }

  /** The same, after a pass that has found these nodes at some cost. */
  boolean paysAgain(int frontier, long cost) {
    return possible
        && (frontier * backwardCostOfNode > cost || (allowance > 0 && !index.hasPredecessors()));
  }

  /** Whether so many nodes are cheaper to test by a sweep over all than one by one. */
  public boolean isWide(int nodes) {
    return possible && nodes * backwardCostOfNode > startingCost / 2;
  }

  /** Counts the cost of sweeping, against the backward search that the finds have spared. */
  void charge(long cost, int found) {
    allowance = Math.min(fullAllowance, allowance + found * backwardCostOfNode - cost);
    effort.spend((int) Math.min(cost / EDGES_PER_EFFORT, Integer.MAX_VALUE));
  }

  /** Ends sweeping for good, since only parts of the game are solved from now on. */
  void stop() {
    possible = false;
  }
}
