package org.paritykit.model.report.page;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;

/** The part of a solved game that is drawn: all of a small one, else what lies around one node. */
final class DrawnPart {
  private static final int MAX_NODES = 60;
  private static final int MAX_EDGES = 200;

  /** A part of a game is of use only if it can be taken in at a glance. */
  private static final int PART_NODES = 30;

  private static final int PART_EDGES = 70;

  /** In a large game, no one node may fill the picture with its successors. */
  private static final int MAX_BRANCHES = 4;

  /** An edge between two places in {@link #nodes}. */
  record Edge(int from, int to) {}

  /** The game's numbers of the nodes drawn. */
  final IntArrayList nodes = new IntArrayList();

  final Set<Edge> edges = new LinkedHashSet<>();

  private final Solution solution;
  private final Game game;
  private final int maxEdges;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  DrawnPart(Solution solution, int start) {
    this.solution = solution;
    this.game = solution.game();
    this.maxEdges = fits(game) ? MAX_EDGES : PART_EDGES;
    places.defaultReturnValue(-1);
    if (fits(game)) {
      for (int node = 0; node < game.nodeCount(); node++) {
        addNode(node);
      }
    } else {
      searchFrom(start);
    }
    // Strategies go first, so that the bound on edges never hides one.
    for (int node : nodes.toIntArray()) {
      addEdge(node, solution.move(node).orElse(-1));
    }
    for (int node : nodes.toIntArray()) {
      for (int index = 0; index < game.successorCount(node); index++) {
        addEdge(node, game.successor(node, index));
      }
    }
  }

  /** Tells whether a game is drawn whole, in which case a node's place is its number. */
  static boolean fits(Game game) {
    return game.nodeCount() <= MAX_NODES && game.edgeCount() <= MAX_EDGES;
  }

  /** Returns a node's place in {@link #nodes}, or -1. */
  int place(int node) {
    return places.get(node);
  }

  /** Tells whether a drawn node has an edge that is not drawn. */
  boolean hidesEdgeOf(int node) {
    for (int index = 0; index < game.successorCount(node); index++) {
      if (!edges.contains(new Edge(place(node), place(game.successor(node, index))))) {
        return true;
      }
    }
    return false;
  }

  private void searchFrom(int start) {
    addNode(start);
    for (int next = 0; next < nodes.size(); next++) {
      int node = nodes.getInt(next);
      solution.move(node).ifPresent(move -> discover(node, move));
      for (int index = 0; index < Math.min(MAX_BRANCHES, game.successorCount(node)); index++) {
        discover(node, game.successor(node, index));
      }
    }
  }

  private void discover(int from, int to) {
    if (place(to) < 0 && nodes.size() < PART_NODES) {
      addNode(to);
      addEdge(from, to);
    }
  }

  private void addNode(int node) {
    places.put(node, nodes.size());
    nodes.add(node);
  }

  private void addEdge(int from, int to) {
    if (place(to) >= 0 && edges.size() < maxEdges) {
      edges.add(new Edge(place(from), place(to)));
    }
  }
}
