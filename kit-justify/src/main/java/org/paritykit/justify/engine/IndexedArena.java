package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/**
 * An arena as the engine needs it: with priorities small enough to index by, and with predecessors
 * once somebody asks for them. Threads can share one.
 */
public final class IndexedArena {
  private static final int MAX_PRIORITY = NodeState.INFINITY - 2;

  /** The graph. Its priorities have the order and the parity of the game's. */
  public final Arena arena;

  /** No priority of {@link #arena} is higher. */
  public final int maxPriority;

  public final int threads;

  /** The game's priority for each of the arena's, where they differ. */
  private final int @Nullable [] gamePriorities;

  private @Nullable Predecessors predecessors;

  /** Indexes an arena, closing the gaps between its priorities if they are wide. */
  public IndexedArena(Arena given, int threads) {
    this.threads = threads;
    int highest = highest(given.priorities, given.nodeCount);
    if (highest <= Math.min(MAX_PRIORITY, 2L * given.nodeCount + 64)) {
      arena = given;
      maxPriority = highest;
      gamePriorities = null;
      return;
    }
    int[] ranks = ranks(given);
    arena = new Arena(given.nodeCount, given.offsets, given.targets, ranks, given.owners);
    maxPriority = highest(ranks, ranks.length);
    gamePriorities = new int[maxPriority + 1];
    for (int node = 0; node < given.nodeCount; node++) {
      gamePriorities[ranks[node]] = given.priorities[node];
    }
  }

  private static int highest(int[] priorities, int count) {
    int highest = 0;
    for (int node = 0; node < count; node++) {
      if (priorities[node] > highest) {
        highest = priorities[node];
      }
    }
    return highest;
  }

  private static int[] ranks(Arena arena) {
    int[] nodes = new int[arena.nodeCount];
    int[] sorted = new int[arena.nodeCount];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = node;
      sorted[node] = arena.priorities[node];
    }
    IntArrays.radixSort(sorted, nodes);
    int[] ranks = new int[nodes.length];
    int rank = sorted[0] & 1;
    for (int index = 0; index < nodes.length; index++) {
      if (index > 0 && sorted[index] != sorted[index - 1]) {
        rank += ((sorted[index] ^ rank) & 1) == 0 ? 2 : 1;
      }
      if (rank > MAX_PRIORITY) {
        throw new LimitException(Limit.NODES, index, "the game has too many distinct priorities");
      }
      ranks[nodes[index]] = rank;
    }
    return ranks;
  }

  /** Returns the game's own number for a priority that occurs in the arena. */
  public int gamePriority(int priority) {
    return gamePriorities == null ? priority : gamePriorities[priority];
  }

  boolean hasPredecessors() {
    return predecessors != null;
  }

  /** Returns the incoming edges. Many games from model checking are solved without them. */
  public synchronized Predecessors predecessors() {
    if (predecessors == null) {
      predecessors = new Predecessors(arena, threads);
    }
    return predecessors;
  }
}
