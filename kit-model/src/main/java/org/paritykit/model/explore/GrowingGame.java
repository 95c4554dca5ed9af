package org.paritykit.model.explore;

import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * The nodes found so far, and the rows of successors of those that are explored. Rows may be
 * written in any order, but in the order of their nodes they need no copying to be solved.
 */
public final class GrowingGame {
  private static final int FIRST_CAPACITY = 64;
  private static final int UNEXPLORED = -1;

  /** Why a node is being expanded. */
  public enum Visit {
    /** It is the next by number, so those after it are likely to follow. */
    IN_ORDER,
    /** It is needed, but says nothing about which node is needed next. */
    OUT_OF_ORDER,
    /** A depth-first search tries it. If the expansion throws, the search goes another way. */
    PROBE
  }

  private final int nodeLimit;
  private final int edgeLimit;

  int nodeCount;
  int edgeCount;
  int exploredCount;
  int[] targets = new int[0];
  int[] priorities = new int[0];
  byte[] owners = new byte[0];

  /** The nodes that breadth-first search does not take by their numbers. */
  final BitSet outOfOrder = new BitSet();

  /** One for each node expanded and each edge, and what the unfolding has spent besides. */
  long work;

  /** What other searches have done meanwhile, in the same unit. */
  long workBeside;

  private int[] offsets = new int[1];

  /** Where each row ends. While the explored nodes are the first ones, this is not needed. */
  private int[] ends = new int[0];

  private boolean hasEnds;
  private boolean areRowsSorted;
  private Visit visit = Visit.IN_ORDER;

  GrowingGame(Settings settings) {
    nodeLimit = Math.min(settings.limit(Limit.NODES), Integer.MAX_VALUE - 16);
    edgeLimit = Math.min(settings.limit(Limit.EDGES), Integer.MAX_VALUE - 16);
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** Returns why the current node is being expanded. */
  public Visit visit() {
    return visit;
  }

  /** Tells whether a node is never expanded {@link Visit#IN_ORDER}, so that no one works ahead. */
  public boolean isOutOfOrder(int node) {
    return outOfOrder.get(node);
  }

  /** Counts work that the edges do not show, in units of about one edge. */
  public void spend(long amount) {
    work += amount;
  }

  /** Notes all the work of another search so far. Depth-first search gets a share of that too. */
  public void noteWorkBeside(long total) {
    workBeside = total;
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
      if (hasEnds) {
        growEnds();
      }
    }
    int edgeCapacity = (int) Math.min(edges, edgeLimit);
    if (edgeCapacity > targets.length) {
      targets = Arrays.copyOf(targets, edgeCapacity);
    }
  }

  private void growEnds() {
    int known = ends.length;
    ends = Arrays.copyOf(ends, owners.length);
    Arrays.fill(ends, known, ends.length, UNEXPLORED);
  }

  /** Tells whether half of the nodes or the edges that the limits allow are used. */
  boolean isHalfFull() {
    return nodeCount > nodeLimit / 2 || edgeCount > edgeLimit / 2;
  }

  boolean isExplored(int node) {
    return hasEnds ? ends[node] != UNEXPLORED : node < exploredCount;
  }

  boolean isComplete() {
    return exploredCount == nodeCount;
  }

  /** Returns where the row of an explored node starts in {@link #targets}. */
  int first(int node) {
    return offsets[node];
  }

  /** Returns where it ends. */
  int end(int node) {
    return hasEnds ? ends[node] : offsets[node + 1];
  }

  /** Lets the unfolding write a node's row. If that throws, the node stays unexplored. */
  void expand(int node, Unfolding unfolding, Visit why) {
    if (!hasEnds && node != exploredCount) {
      hasEnds = true;
      growEnds();
      System.arraycopy(offsets, 1, ends, 0, exploredCount);
    }
    int first = edgeCount;
    areRowsSorted = false;
    visit = why;
    try {
      unfolding.expand(node, this);
    } catch (RuntimeException e) {
      edgeCount = first;
      throw e;
    }
    if (hasEnds) {
      offsets[node] = first;
      ends[node] = edgeCount;
    } else {
      offsets[node + 1] = edgeCount;
    }
    exploredCount++;
    work += 1 + edgeCount - first;
  }

  BitSet unexplored() {
    BitSet unexplored = new BitSet();
    if (!hasEnds) {
      unexplored.set(exploredCount, nodeCount);
    }
    for (int node = 0; hasEnds && !isComplete() && node < nodeCount; node++) {
      if (ends[node] == UNEXPLORED) {
        unexplored.set(node);
      }
    }
    return unexplored;
  }

  /** Returns the game so far, in which each unexplored node is a dead end that one player loses. */
  Arena arena(int loser) {
    if (!hasEnds) {
      Arrays.fill(offsets, exploredCount + 1, nodeCount + 1, edgeCount);
    } else if (!areRowsSorted) {
      sortRows();
    }
    byte[] withLoser = isComplete() ? owners : Arrays.copyOf(owners, nodeCount);
    for (int node = 0; !isComplete() && node < nodeCount; node++) {
      if (!isExplored(node)) {
        withLoser[node] = (byte) loser;
      }
    }
    return new Arena(nodeCount, offsets, targets, priorities, withLoser);
  }

  /** Most rows follow each other already, and are copied together. */
  private void sortRows() {
    int[] sorted = new int[edgeCount];
    int written = 0;
    int runStart = 0;
    int runEnd = 0;
    for (int node = 0; node < nodeCount; node++) {
      int first = offsets[node];
      offsets[node] = written + runEnd - runStart;
      if (ends[node] != UNEXPLORED) {
        if (first != runEnd) {
          System.arraycopy(targets, runStart, sorted, written, runEnd - runStart);
          written += runEnd - runStart;
          runStart = first;
        }
        runEnd = ends[node];
        ends[node] = written + runEnd - runStart;
      }
    }
    System.arraycopy(targets, runStart, sorted, written, runEnd - runStart);
    offsets[nodeCount] = edgeCount;
    targets = sorted;
    areRowsSorted = true;
  }
}
