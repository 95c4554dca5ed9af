package org.paritykit.model.graph;

/**
 * A game graph in compressed rows. The arrays are shared, not copied, and nobody writes to them
 * once the arena exists. They may be longer than what is used.
 */
public final class Arena {
  public final int nodeCount;

  /** The successors of {@code v} are {@code targets[offsets[v] .. offsets[v + 1])}. */
  public final int[] offsets;

  public final int[] targets;

  /** Never negative. */
  public final int[] priorities;

  /** 0 for Even, 1 for Odd. */
  public final byte[] owners;

  public Arena(int nodeCount, int[] offsets, int[] targets, int[] priorities, byte[] owners) {
    this.nodeCount = nodeCount;
    this.offsets = offsets;
    this.targets = targets;
    this.priorities = priorities;
    this.owners = owners;
  }

  public int edgeCount() {
    return offsets[nodeCount];
  }

  public boolean hasEdge(int node, int successor) {
    for (int edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (targets[edge] == successor) {
        return true;
      }
    }
    return false;
  }
}
