package org.paritykit.algorithms.dominion;

import java.util.Arrays;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * The nodes of a game in an order in which each subgame is a range of places. An attractor gathers
 * its nodes at the front of a range, and gives them a winner and a move.
 */
final class Ranges {
  private static final int NO_MOVE = -1;

  private final Arena game;
  private final Predecessors predecessors;
  private final Effort effort;
  private final byte[] winners;
  private final int[] moves;
  private final int[] nodes;
  private final int[] places;

  /** For a node of the loser, its edges that the running attractor has not yet taken; else zero. */
  private final int[] escapes;

  Ranges(Arena game, Effort effort, SolutionArrays result) {
    this.game = game;
    this.effort = effort;
    predecessors = new Predecessors(game, 1);
    winners = result.winners;
    moves = result.moves;
    nodes = new int[game.nodeCount];
    Arrays.setAll(nodes, place -> place);
    places = nodes.clone();
    escapes = new int[game.nodeCount];
  }

  /** Returns the highest priority of a parity in a range, or -1. */
  int highest(int from, int to, int parity) {
    int highest = -1;
    for (int place = from; place < to; place++) {
      int priority = game.priorities[nodes[place]];
      highest = Math.max(highest, priority | -((priority ^ parity) & 1));
    }
    effort.spend(to - from);
    return highest;
  }

  /** Attracts for a player to the nodes above all the other's priorities, and returns the end. */
  int attractToHeads(int from, int to, int player) {
    int others = highest(from, to, 1 - player);
    int end = from;
    for (int place = from; place < to; place++) {
      int node = nodes[place];
      if (game.priorities[node] > others) {
        take(node, end++, player, NO_MOVE);
      }
    }
    return attract(from, end, to, player);
  }

  /** Gives a player's heads a move that stays in a range. */
  void chooseAtHeads(int from, int to, int player) {
    for (int place = from; place < to; place++) {
      int node = nodes[place];
      for (int edge = game.offsets[node];
          moves[node] == NO_MOVE && game.owners[node] == player;
          edge++) {
        moves[node] = isIn(game.targets[edge], from, to) ? game.targets[edge] : NO_MOVE;
      }
    }
  }

  /** Brings the nodes that a player has from {@code first} on to the front, and returns the end. */
  int gather(int from, int first, int to, int player) {
    int end = from;
    for (int place = first; place < to; place++) {
      int node = nodes[place];
      if (winners[node] == player) {
        take(node, end++, player, moves[node]);
      }
    }
    return end;
  }

  /** Attracts for a player to the nodes before {@code seedEnd}, and returns the end. */
  int attract(int from, int seedEnd, int to, int player) {
    int end = seedEnd;
    for (int next = from; next < end && end < to; next++) {
      int member = nodes[next];
      int last = predecessors.offsets[member + 1];
      for (int edge = predecessors.offsets[member]; edge < last; edge++) {
        int node = predecessors.sources[edge];
        if (isIn(node, end, to)
            && (game.owners[node] == player || losesLastEscape(node, from, to))) {
          take(node, end++, player, member);
        }
      }
      effort.spend(1 + predecessors.size(member));
    }
    for (int place = end; place < to; place++) {
      escapes[nodes[place]] = 0;
    }
    return end;
  }

  private boolean losesLastEscape(int node, int from, int to) {
    if (escapes[node] == 0) {
      for (int edge = game.offsets[node]; edge < game.offsets[node + 1]; edge++) {
        escapes[node] += isIn(game.targets[edge], from, to) ? 1 : 0;
      }
    }
    return --escapes[node] == 0;
  }

  void give(int from, int to, int player) {
    for (int place = from; place < to; place++) {
      winners[nodes[place]] = (byte) player;
    }
  }

  private boolean isIn(int node, int from, int to) {
    return places[node] >= from && places[node] < to;
  }

  private void take(int node, int place, int player, int move) {
    int other = nodes[place];
    nodes[places[node]] = other;
    places[other] = places[node];
    nodes[place] = node;
    places[node] = place;
    winners[node] = (byte) player;
    moves[node] = move;
  }
}
