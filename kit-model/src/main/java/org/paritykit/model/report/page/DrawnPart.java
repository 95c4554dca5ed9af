package org.paritykit.model.report.page;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;

/** The part of a solved game that is drawn: all of a small one, else one play and what is near. */
final class DrawnPart {
  private static final int MAX_NODES = 60;
  private static final int MAX_EDGES = 200;

  /** A part of a game is of use only if it can be taken in at a glance. */
  private static final int PART_NODES = 30;

  private static final int PART_EDGES = 70;

  /** A longer play is drawn alone, in rows. With branches, its end would be off the screen. */
  private static final int LONGEST_WITH_BRANCHES = 12;

  /** In a large game, no one node may fill the picture with its successors. */
  private static final int MAX_BRANCHES = 4;

  /** An edge between two places in {@link #nodes}, or a gap in the play if it skips nodes. */
  record Edge(int from, int to, int skipped) {}

  /** The game's numbers of the nodes drawn. */
  final IntArrayList nodes = new IntArrayList();

  final Set<Edge> edges = new LinkedHashSet<>();

  /** Null if the game is drawn whole. */
  final @Nullable LongPlay play;

  private final Solution solution;
  private final Game game;
  private final int maxEdges;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  DrawnPart(Solution solution, int start) {
    this.solution = solution;
    this.game = solution.game();
    this.maxEdges = fits(game) ? MAX_EDGES : PART_EDGES;
    places.defaultReturnValue(-1);
    play = fits(game) ? null : new LongPlay(solution, start);
    if (play == null) {
      for (int node = 0; node < game.nodeCount(); node++) {
        addNode(node);
      }
    } else {
      addPlay(play);
      if (play.nodes.size() > LONGEST_WITH_BRANCHES) {
        return;
      }
      addNeighbours(false);
      addNeighbours(true);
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

  /** Tells whether a drawn node has an edge that is neither drawn nor the start of a gap. */
  boolean hidesEdgeOf(int node) {
    boolean hasGap = edges.stream().anyMatch(edge -> edge.from == place(node) && edge.skipped > 0);
    int hidden = 0;
    for (int index = 0; index < game.successorCount(node); index++) {
      hidden +=
          edges.contains(new Edge(place(node), place(game.successor(node, index)), 0)) ? 0 : 1;
    }
    return hidden > (hasGap ? 1 : 0);
  }

  /** Adds a play's two ends, and where its loop starts and is decided. The rest become gaps. */
  private void addPlay(LongPlay play) {
    int length = play.nodes.size();
    IntSortedSet kept = new IntAVLTreeSet(new int[] {0, length - 1, play.deciding()});
    kept.add(Math.max(0, play.loopStart));
    int room = Math.min(length, PART_NODES);
    for (int turn = 0; kept.size() < room; turn++) {
      kept.add(turn % 2 == 0 ? turn / 2 : length - 1 - turn / 2);
    }
    int before = -1;
    for (int index : kept.toIntArray()) {
      addNode(play.nodes.getInt(index));
      if (before >= 0) {
        edges.add(new Edge(nodes.size() - 2, nodes.size() - 1, index - before - 1));
      }
      before = index;
    }
    if (play.loopStart != LongPlay.NO_LOOP) {
      addEdge(play.nodes.topInt(), play.nodes.getInt(play.loopStart));
    }
  }

  /** Adds what the drawn nodes lead to, within the proof or also outside it. */
  private void addNeighbours(boolean againstStrategy) {
    for (int next = 0; next < nodes.size(); next++) {
      int node = nodes.getInt(next);
      int move = solution.move(node).orElse(-1);
      if (move >= 0) {
        discover(node, move);
      }
      if (move < 0 || againstStrategy) {
        for (int index = 0; index < Math.min(MAX_BRANCHES, game.successorCount(node)); index++) {
          discover(node, game.successor(node, index));
        }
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
      edges.add(new Edge(place(from), place(to), 0));
    }
  }
}
