package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * The progress measures of one player. A node's measure counts how often the opponent can make the
 * play see each of the opponent's priorities, before it sees a higher one. The player moves to a
 * low measure and the opponent to a high one. A measure that overflows is the top, and means a
 * loss.
 */
final class Measures {
  private final Arena game;
  private final Predecessors predecessors;
  private final int player;
  private final int widestCounter;
  private final int[] places;
  private final int bits;

  /** One for each node, and then {@link #spare}. */
  private final Tuples measures;

  private final int spare;

  /** The successor that each node's measure was last made from. */
  private final int[] moves;

  private final IntArrayFIFOQueue queue;
  private final boolean[] isQueued;

  Measures(Arena game, Predecessors predecessors, int player, int widestCounter) {
    this.game = game;
    this.predecessors = predecessors;
    this.player = player;
    this.widestCounter = widestCounter;
    int[] counterBits = Tuples.counterBits(game);
    for (int priority = 0; priority < counterBits.length; priority++) {
      boolean isCounted = (priority & 1) != player;
      counterBits[priority] = isCounted ? Math.min(counterBits[priority], widestCounter) : 0;
    }
    places = Tuples.places(counterBits);
    bits = places[counterBits.length];
    spare = game.nodeCount;
    measures = new Tuples(spare + 1, bits);
    moves = new int[game.nodeCount];
    queue = new IntArrayFIFOQueue(game.nodeCount);
    isQueued = new boolean[game.nodeCount];
    for (int node = 0; node < game.nodeCount; node++) {
      enqueue(node);
    }
  }

  boolean areFinal() {
    return queue.isEmpty();
  }

  /** Returns measures that start again with a bit more for each counter that can use it. */
  Measures widened() {
    boolean isWideEnough = game.nodeCount >> widestCounter == 0;
    return isWideEnough ? this : new Measures(game, predecessors, player, widestCounter + 1);
  }

  /** Lifts so many nodes at most. */
  void lift(long budget, Effort effort) {
    for (long left = budget; left > 0 && !queue.isEmpty(); left--) {
      int node = queue.dequeueInt();
      isQueued[node] = false;
      effort.spend(measures.words * (1 + game.offsets[node + 1] - game.offsets[node]));
      if (isLiftable(node)) {
        measures.copy(node, spare);
        enqueuePredecessors(node);
      }
    }
  }

  /** Chooses a node's move, and says whether the spare measure that it gives is higher. */
  private boolean isLiftable(int node) {
    if (measures.overflows(node, bits)) {
      return false;
    }
    int better = game.owners[node] == player ? -1 : 1;
    int best = game.targets[game.offsets[node]];
    for (int edge = game.offsets[node] + 1; edge < game.offsets[node + 1]; edge++) {
      if (measures.compare(game.targets[edge], best) == better) {
        best = game.targets[edge];
      }
    }
    moves[node] = best;
    measures.copy(spare, best);
    if (!measures.overflows(spare, bits)) {
      int priority = game.priorities[node];
      measures.clearBelow(spare, places[priority]);
      if ((priority & 1) != player) {
        measures.add(spare, places[priority], 1);
      }
    }
    return measures.compare(spare, node) > 0;
  }

  private void enqueuePredecessors(int node) {
    for (int edge = predecessors.offsets[node]; edge < predecessors.offsets[node + 1]; edge++) {
      int source = predecessors.sources[edge];
      if (dependsOn(source, node)) {
        enqueue(source);
      }
    }
  }

  private boolean dependsOn(int source, int node) {
    return game.owners[source] != player || moves[source] == node;
  }

  private void enqueue(int node) {
    if (!isQueued[node]) {
      isQueued[node] = true;
      queue.enqueue(node);
    }
  }

  /**
   * Gives the player the nodes that depend on no node that is lost or can still be lifted, and
   * returns whether there are any.
   */
  boolean claimStable(SolutionArrays dominions) {
    boolean[] isUnstable = new boolean[game.nodeCount];
    IntArrayList unstable = new IntArrayList();
    for (int node = 0; node < game.nodeCount; node++) {
      if (measures.overflows(node, bits) || (isQueued[node] && isLiftable(node))) {
        isUnstable[node] = true;
        unstable.add(node);
      }
    }
    for (int next = 0; next < unstable.size(); next++) {
      int node = unstable.getInt(next);
      for (int edge = predecessors.offsets[node]; edge < predecessors.offsets[node + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (!isUnstable[source] && dependsOn(source, node)) {
          isUnstable[source] = true;
          unstable.add(source);
        }
      }
    }
    for (int node = 0; node < game.nodeCount; node++) {
      if (!isUnstable[node]) {
        dominions.winners[node] = (byte) player;
        dominions.moves[node] = moves[node];
      }
    }
    return unstable.size() < game.nodeCount;
  }
}
