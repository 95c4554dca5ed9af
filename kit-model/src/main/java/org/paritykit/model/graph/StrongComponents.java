package org.paritykit.model.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * The strongly connected components of a part of a graph in compressed rows, by the path-based
 * method, without recursion. A subclass includes nodes, searches from some of them, and is told of
 * each component after all the others that it reaches.
 */
public abstract class StrongComponents {
  /** What {@link #edges} returns to follow all edges of a node. */
  public static final int ALL = -1;

  private static final int NONE = -1;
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
  private int[] rootPlaces = new int[16];

  /**
   * For each node on the path, the one before it: that node, its next edge and the end of its
   * edges.
   */
  private int[] path = new int[3 * 16];

  private int firstPlace;

  /** Starts with no node included. */
  protected StrongComponents(int nodeCount, int[] offsets, int[] targets) {
    this.offsets = offsets;
    this.targets = targets;
    places = new int[nodeCount];
  }

  /** Takes a component, as the nodes of a list from an index to its end. */
  protected abstract void found(IntList nodes, int from);

  /** Hears of a node and its edges being searched, so that a long search can be cancelled. */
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
      search(root);
    }
  }

  /** One loop over local variables, since a large model spends much of its time here. */
  private void search(int root) {
    int[] places = this.places;
    int depth = 0;
    int roots = 0;
    int node = NONE;
    int edge = 0;
    int end = 0;
    for (int next = root; next != NONE || node != NONE; ) {
      if (next != NONE) {
        if (depth == path.length) {
          path = Arrays.copyOf(path, 2 * depth);
          rootPlaces = Arrays.copyOf(rootPlaces, 2 * rootPlaces.length);
        }
        path[depth++] = node;
        path[depth++] = edge;
        path[depth++] = end;
        node = next;
        pending.add(node);
        places[node] = pending.size();
        rootPlaces[roots++] = places[node];
        int chosen = edges(node);
        // The one successor to follow counts as the edge -1.
        edge = chosen == ALL ? offsets[node] : chosen < 0 ? 0 : -1;
        end = chosen == ALL ? offsets[node + 1] : 0;
        searched(end - edge);
        next = NONE;
      }
      for (; edge < end && next == NONE; edge++) {
        int target = edge < 0 ? edges(node) : targets[edge];
        int place = places[target];
        next = place == UNVISITED ? target : NONE;
        while (place > 0 && rootPlaces[roots - 1] > place) {
          roots--;
        }
      }
      if (next == NONE) {
        if (rootPlaces[roots - 1] == places[node]) {
          finish(rootPlaces[--roots]);
        }
        end = path[--depth];
        edge = path[--depth];
        node = path[--depth];
      }
    }
  }

  private void finish(int rootPlace) {
    firstPlace = rootPlace;
    found(pending, rootPlace - 1);
    int[] nodes = pending.elements();
    for (int index = pending.size() - 1; index >= rootPlace - 1; index--) {
      places[nodes[index]] = FINISHED;
    }
    pending.size(rootPlace - 1);
  }
}
