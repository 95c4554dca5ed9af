package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Engine;
import org.paritykit.model.graph.Arena;

/** Strongly connected components of part of a game, by the path-based method, without recursion. */
public final class Components {
  private static final int OUTSIDE = 0;
  private static final int UNVISITED = -1;
  private static final int FINISHED = -2;

  private final Arena arena;
  private final Effort effort;

  /** One of the constants, or a node's place in {@link #pending}, counting from 1. */
  private final int[] places;

  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList rootPlaces = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList nextEdges = new IntArrayList();
  private int firstPlace;

  public Components(Engine engine) {
    arena = engine.arena;
    effort = engine.effort;
    places = new int[arena.nodeCount];
  }

  /**
   * Reports the components that some roots reach among some members, each after all that it
   * reaches.
   *
   * @param edges gives for each node the edges to follow, as a direct justification
   */
  public void find(IntList members, IntList roots, IntUnaryOperator edges, Consumer<IntList> sink) {
    mark(members, UNVISITED);
    for (int position = 0; position < roots.size(); position++) {
      if (places[roots.getInt(position)] == UNVISITED) {
        enter(roots.getInt(position));
        while (!path.isEmpty()) {
          advance(edges, sink);
        }
      }
    }
    mark(members, OUTSIDE);
  }

  /** Whether a node is among the members. Only for the sink to ask. */
  public boolean isMember(int node) {
    return places[node] != OUTSIDE;
  }

  /** Whether a node is in the component being reported. Only for the sink to ask. */
  public boolean isInComponent(int node) {
    return places[node] >= firstPlace;
  }

  private void mark(IntList members, int mark) {
    effort.spend(members.size());
    for (int position = 0; position < members.size(); position++) {
      places[members.getInt(position)] = mark;
    }
  }

  private void enter(int node) {
    pending.push(node);
    places[node] = pending.size();
    rootPlaces.push(pending.size());
    path.push(node);
    nextEdges.push(0);
  }

  private void advance(IntUnaryOperator edges, Consumer<IntList> sink) {
    int node = path.topInt();
    int direct = edges.applyAsInt(node);
    int degree = Direct.size(arena, node, direct);
    for (int edge = nextEdges.popInt(); edge < degree; edge++) {
      int target = Direct.target(arena, node, direct, edge);
      if (places[target] == UNVISITED) {
        nextEdges.push(edge + 1);
        enter(target);
        return;
      }
      while (places[target] > 0 && rootPlaces.topInt() > places[target]) {
        rootPlaces.popInt();
      }
    }
    effort.spend(1 + degree);
    path.popInt();
    if (rootPlaces.topInt() == places[node]) {
      firstPlace = rootPlaces.popInt();
      sink.accept(pending.subList(firstPlace - 1, pending.size()));
      while (pending.size() >= firstPlace) {
        places[pending.popInt()] = FINISHED;
      }
    }
  }
}
