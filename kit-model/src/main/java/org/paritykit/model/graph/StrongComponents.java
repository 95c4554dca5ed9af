package org.paritykit.model.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The strongly connected components of a part of a graph in compressed rows, by the path-based
 * method, without recursion. A subclass includes nodes, searches from some of them, and is told of
 * each component after all the others that it reaches.
 */
public abstract class StrongComponents {
  /** What {@link #edges} returns to follow all edges of a node. */
  public static final int ALL = -1;

  private static final int EXCLUDED = 0;
  private static final int UNVISITED = -1;
  private static final int FINISHED = -2;

  private final int[] offsets;
  private final int[] targets;

  /** One of the constants, or a node's place in {@link #pending}, counting from 1. */
  private final int[] places;

  /** The nodes that were visited and are in no component yet. */
  private final IntArrayList pending = new IntArrayList();

  /** The places in {@link #pending} where a component may still start. */
  private final IntArrayList rootPlaces = new IntArrayList();

  private final IntArrayList path = new IntArrayList();
  private final IntArrayList nextEdges = new IntArrayList();
  private int firstPlace;

  /** Starts with no node included. */
  protected StrongComponents(int nodeCount, int[] offsets, int[] targets) {
    this.offsets = offsets;
    this.targets = targets;
    places = new int[nodeCount];
  }

  /** Takes a component, as the nodes of a list from an index to its end. */
  protected abstract void found(IntList nodes, int from);

  /** Hears of a node and its edges having been searched, so that a long search can be cancelled. */
  protected void searched(int edgeCount) {}

  /** Returns the one successor to follow, {@link #ALL}, or another negative number for none. */
  protected int edges(int node) {
    return ALL;
  }

  protected final void include(int node) {
    places[node] = UNVISITED;
  }

  protected final void exclude(int node) {
    places[node] = EXCLUDED;
  }

  public final boolean isIncluded(int node) {
    return places[node] != EXCLUDED;
  }

  /** Tells whether a node is in the component that {@link #found} is being given. */
  public final boolean isInComponent(int node) {
    return places[node] >= firstPlace;
  }

  /** Finds the components that a node reaches among those included, but for any found before. */
  protected final void searchFrom(int root) {
    if (places[root] == UNVISITED) {
      enter(root);
      while (!path.isEmpty()) {
        advance();
      }
    }
  }

  private void enter(int node) {
    pending.push(node);
    places[node] = pending.size();
    rootPlaces.push(pending.size());
    path.push(node);
    nextEdges.push(0);
  }

  private void advance() {
    int node = path.topInt();
    int chosen = edges(node);
    int degree = chosen == ALL ? offsets[node + 1] - offsets[node] : chosen < 0 ? 0 : 1;
    for (int edge = nextEdges.popInt(); edge < degree; edge++) {
      int target = chosen == ALL ? targets[offsets[node] + edge] : chosen;
      if (places[target] == UNVISITED) {
        nextEdges.push(edge + 1);
        enter(target);
        return;
      }
      while (places[target] > 0 && rootPlaces.topInt() > places[target]) {
        rootPlaces.popInt();
      }
    }
    searched(degree);
    path.popInt();
    if (rootPlaces.topInt() == places[node]) {
      firstPlace = rootPlaces.popInt();
      found(pending, firstPlace - 1);
      while (pending.size() >= firstPlace) {
        places[pending.popInt()] = FINISHED;
      }
    }
  }
}
