package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The edges into the nodes of a queue, a batch at a time. A backward search that goes node by node
 * waits for memory at every edge; over a batch, the processor has many look-ups under way at once.
 */
public final class IncomingEdges {
  private static final int BATCH_NODES = 128;
  private static final int BATCH_EDGES = 1024;

  /** Rows are copied this many entries at a time, so that most need one round and no guess. */
  static final int STRIDE = 4;

  private final IndexedArena index;
  private final Effort effort;
  private @Nullable Predecessors predecessors;
  private int[] rowStarts = {};
  private int[] rowEnds = {};

  /** How much of the next row went into earlier batches. */
  private int alreadyTaken;

  /** The batch is the edges {@code sources[i] → targets[i]} below {@link #count}. */
  public int[] sources = {};

  public int[] targets = {};
  public int count;

  public IncomingEdges(IndexedArena index, Effort effort) {
    this.index = index;
    this.effort = effort;
  }

  /** Returns all incoming edges, without the lock of the shared index. */
  Predecessors predecessors() {
    if (predecessors == null) {
      predecessors = index.predecessors();
      rowStarts = new int[BATCH_NODES];
      rowEnds = new int[BATCH_NODES];
      sources = new int[Math.min(BATCH_EDGES, index.arena.edgeCount()) + STRIDE];
      targets = new int[sources.length];
    }
    return predecessors;
  }

  /** Whether the last batch ended with a whole row, so that a search may leave off here. */
  public boolean isBetweenRows() {
    return alreadyTaken == 0;
  }

  /**
   * Fills the batch for some nodes of a queue from an index on. The caller must go on from the
   * index that this returns, until it is the queue's size.
   */
  public int take(IntArrayList queue, int from) {
    Predecessors rows = predecessors();
    int[] nodes = queue.elements();
    int available = Math.min(BATCH_NODES, queue.size() - from);
    int taken = 0;
    int room = sources.length - STRIDE;
    for (int skipped = alreadyTaken; taken < available && room >= 0; taken++, skipped = 0) {
      int node = nodes[from + taken];
      rowStarts[taken] = rows.offsets[node] + skipped;
      rowEnds[taken] = rows.offsets[node + 1];
      room -= rowEnds[taken] - rowStarts[taken];
    }
    boolean split = room < 0;
    rowEnds[taken - 1] += Math.min(room, 0);
    alreadyTaken = split ? rowEnds[taken - 1] - rows.offsets[nodes[from + taken - 1]] : 0;
    copyRows(rows.sources, nodes, from, taken);
    effort.spend(taken + count);
    return from + taken - (split ? 1 : 0);
  }

  private void copyRows(int[] allSources, int[] queue, int from, int nodes) {
    int[] sources = this.sources;
    int[] targets = this.targets;
    int filled = 0;
    for (int row = 0; row < nodes; row++) {
      int node = queue[from + row];
      int edge = rowStarts[row];
      int end = filled + rowEnds[row] - edge;
      do {
        sources[filled] = allSources[edge];
        sources[filled + 1] = allSources[edge + 1];
        sources[filled + 2] = allSources[edge + 2];
        sources[filled + 3] = allSources[edge + 3];
        targets[filled] = node;
        targets[filled + 1] = node;
        targets[filled + 2] = node;
        targets[filled + 3] = node;
        edge += STRIDE;
        filled += STRIDE;
      } while (filled < end);
      filled = end;
    }
    count = filled;
  }
}
