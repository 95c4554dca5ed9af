package org.paritykit.model.explore;

import java.util.Arrays;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** The nodes found so far, and the rows of successors, written in the order of their nodes. */
public final class GrowingGame {
  private static final int FIRST_CAPACITY = 64;

  private final int nodeLimit;
  private final int edgeLimit;
  int nodeCount;
  int edgeCount;
  int[] offsets = new int[1];
  int[] targets = new int[0];
  int[] priorities = new int[0];
  byte[] owners = new byte[0];

  GrowingGame(Settings settings) {
    nodeLimit = Math.min(settings.limit(Limit.NODES), Integer.MAX_VALUE - 16);
    edgeLimit = Math.min(settings.limit(Limit.EDGES), Integer.MAX_VALUE - 16);
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** Adds a node, owned by 0 for Even or 1 for Odd, and returns its number. */
  public int addNode(int owner, int priority) {
    if (nodeCount == owners.length) {
      if (nodeCount == nodeLimit) {
        throw new LimitException(Limit.NODES, nodeLimit, "the game has too many nodes");
      }
      reserve(Math.max(FIRST_CAPACITY, 2L * nodeCount), 0);
    }
    owners[nodeCount] = (byte) owner;
    priorities[nodeCount] = priority;
    return nodeCount++;
  }

  /** Gives the node that is being expanded another owner than it was added with. */
  public void setOwner(int node, int owner) {
    owners[node] = (byte) owner;
  }

  /** Adds an edge from the node that is being expanded. */
  public void addEdge(int target) {
    if (edgeCount == targets.length) {
      if (edgeCount == edgeLimit) {
        throw new LimitException(Limit.EDGES, edgeLimit, "the game has too many edges");
      }
      reserve(0, Math.max(FIRST_CAPACITY, 2L * edgeCount));
    }
    targets[edgeCount++] = target;
  }

  /** Makes room for this many nodes and edges in all, to spare the copies of growing by steps. */
  public void reserve(long nodes, long edges) {
    int nodeCapacity = (int) Math.min(nodes, nodeLimit);
    if (nodeCapacity > owners.length) {
      owners = Arrays.copyOf(owners, nodeCapacity);
      priorities = Arrays.copyOf(priorities, nodeCapacity);
      offsets = Arrays.copyOf(offsets, nodeCapacity + 1);
    }
    int edgeCapacity = (int) Math.min(edges, edgeLimit);
    if (edgeCapacity > targets.length) {
      targets = Arrays.copyOf(targets, edgeCapacity);
    }
  }

  /** Takes the rows out, so that they can be written again with more between them. */
  Arena takeRows() {
    Arena rows = arena(owners);
    offsets = new int[offsets.length];
    targets = new int[targets.length];
    edgeCount = 0;
    return rows;
  }

  Arena arena(byte[] withOwners) {
    return new Arena(nodeCount, offsets, targets, priorities, withOwners);
  }
}
