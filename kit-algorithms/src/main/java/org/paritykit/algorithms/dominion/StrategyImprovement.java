package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapIndirectPriorityQueue;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * Strategy improvement with optimal updates (Schewe, CSL 2008), in which Even may stop the play
 * anywhere.
 *
 * <p>A play that stops is worth the tuple of the priorities that it has seen, with the odd ones
 * counted negative; all values start at zero. Even's strategy is the edges that gain or break even.
 * A round finds the nodes where Odd cannot avoid a gain, and then by Dijkstra's method how small
 * Odd can keep it. Even wins where Odd cannot bound it at all. When no gain is left, Odd wins the
 * rest.
 */
public final class StrategyImprovement {
  static final byte EVEN = 0;
  private static final byte ODD = 1;
  private static final int NO_EDGE = -1;

  /**
   * A search that must be frugal gives up on tuples of more words, unless they all fit in 32 MiB.
   */
  private static final int FRUGAL_WORDS = 16;

  private static final int FRUGAL_TOTAL_WORDS = 1 << 22;

  private final Arena game;
  private final Effort effort;
  private final Predecessors predecessors;

  /** For each entry of the predecessors, the number of its edge. */
  private final int[] incomingEdges;

  private final PlayValues values;
  private final byte[] gains;
  private final byte[] winners;
  private final int[] moves;

  /** The nodes that have risen or been won, and their predecessors. */
  private final IntArrayList changed = new IntArrayList();

  private final boolean[] isChanged;

  /** The nodes that rise in this round. They are open until their new value is known. */
  private final IntArrayList rising = new IntArrayList();

  private final boolean[] isOpen;

  /** For Odd's node, its edges that hold the value down. For Even's, those that it waits for. */
  private final int[] counts;

  /** For a node that rises, the best of its edges so far. */
  private final int[] chosenEdges;

  private final IntArrayList counted = new IntArrayList();
  private final IntArrayList ready = new IntArrayList();
  private final IntHeapIndirectPriorityQueue leastRiseFirst;

  /** The least amount by which an open node can still rise, if that is known. */
  private int leastRise;

  private StrategyImprovement(Arena game, int[] places, Effort effort, SolutionArrays result) {
    this.game = game;
    this.effort = effort;
    predecessors = new Predecessors(game, 1);
    incomingEdges = new int[game.edgeCount()];
    int[] filled = predecessors.offsets.clone();
    for (int edge = 0; edge < incomingEdges.length; edge++) {
      incomingEdges[filled[game.targets[edge]]++] = edge;
    }
    values = new PlayValues(game, places);
    gains = values.gains;
    chosenEdges = new int[game.nodeCount];
    winners = result.winners;
    moves = result.moves;
    isChanged = new boolean[game.nodeCount];
    isOpen = new boolean[game.nodeCount];
    counts = new int[game.nodeCount];
    int[] nodes = new int[game.nodeCount];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = node;
      markChanged(node);
    }
    leastRiseFirst = new IntHeapIndirectPriorityQueue(nodes, values::compareRises);
  }

  /** A {@link DominionSearch}. */
  public static SolutionArrays find(Arena game, Effort effort) {
    return find(game, Tuples.places(Tuples.counterBits(game)), effort);
  }

  private static SolutionArrays find(Arena game, int[] places, Effort effort) {
    SolutionArrays result = DominionSearch.undecided(game);
    new StrategyImprovement(game, places, effort, result).run();
    return result;
  }

  /** A {@link DominionSearch} that finds nothing where the tuples would take much memory. */
  public static SolutionArrays findFrugally(Arena game, Effort effort) {
    int[] places = Tuples.places(Tuples.counterBits(game));
    long words = Tuples.words(places[places.length - 1]);
    boolean fits = words * game.nodeCount <= FRUGAL_TOTAL_WORDS;
    return fits || words <= FRUGAL_WORDS
        ? find(game, places, effort)
        : DominionSearch.undecided(game);
  }

  private void run() {
    for (findRising(); !rising.isEmpty(); findRising()) {
      raiseValues();
      winWhereUnbounded();
      if (effort.isExhausted()) {
        return;
      }
      updateGains();
    }
    for (int node = 0; node < game.nodeCount; node++) {
      if (winners[node] != EVEN) {
        moves[node] = game.targets[bestKnownEdge(node)];
        winners[node] = ODD;
      }
    }
  }

  private void findRising() {
    rising.clear();
    while (!changed.isEmpty()) {
      int node = changed.popInt();
      isChanged[node] = false;
      values.rises[node] = PlayValues.NO_RISE;
      if (winners[node] != EVEN && mustRise(node)) {
        open(node);
      }
    }
    for (int next = 0; next < rising.size(); next++) {
      passRiseOn(rising.getInt(next));
    }
    while (!counted.isEmpty()) {
      counts[counted.popInt()] = 0;
    }
  }

  private boolean mustRise(int node) {
    int degree = game.offsets[node + 1] - game.offsets[node];
    return countHolding(node) < (game.owners[node] == EVEN ? degree : 1);
  }

  private int countHolding(int node) {
    int holding = 0;
    for (int edge = game.offsets[node], end = game.offsets[node + 1]; edge < end; edge++) {
      holding += (gains[edge] - 1) >>> 31;
    }
    return holding;
  }

  private void passRiseOn(int node) {
    for (int at = predecessors.offsets[node], end = predecessors.offsets[node + 1];
        at < end;
        at++) {
      int source = predecessors.sources[at];
      if (gains[incomingEdges[at]] == 0
          && !isOpen[source]
          && winners[source] != EVEN
          && (game.owners[source] == EVEN || losesLastHold(source))) {
        open(source);
      }
    }
  }

  private boolean losesLastHold(int node) {
    if (counts[node] == 0) {
      counted.add(node);
      counts[node] = countHolding(node);
    }
    return --counts[node] == 0;
  }

  private void open(int node) {
    isOpen[node] = true;
    rising.add(node);
    effort.spend(
        values.words() + game.offsets[node + 1] - game.offsets[node] + predecessors.size(node));
  }

  private void raiseValues() {
    values.startRound();
    leastRise = PlayValues.NO_RISE;
    for (int position = 0; position < rising.size(); position++) {
      int node = rising.getInt(position);
      chosenEdges[node] = NO_EDGE;
      if (game.owners[node] == EVEN) {
        countAwaited(node);
      } else {
        offer(node, bestKnownEdge(node));
      }
    }
    while (!ready.isEmpty() || !leastRiseFirst.isEmpty()) {
      if (ready.isEmpty()) {
        leastRise = values.rises[leastRiseFirst.first()];
        ready.push(leastRiseFirst.dequeue());
      }
      raise(ready.popInt());
    }
  }

  private void countAwaited(int node) {
    for (int edge = game.offsets[node], end = game.offsets[node + 1]; edge < end; edge++) {
      counts[node] += isAwaited(edge) ? 1 : 0;
    }
    if (counts[node] == 0) {
      ready.push(node);
    }
  }

  /** Whether an edge of Even's strategy leads to a node whose value has no bound so far. */
  private boolean isAwaited(int edge) {
    return gains[edge] >= 0 && !isKnown(game.targets[edge]);
  }

  private boolean isKnown(int node) {
    return !isOpen[node] && winners[node] != EVEN;
  }

  /** Returns the owner's best edge to a known, finite value. */
  private int bestKnownEdge(int node) {
    int better = game.owners[node] == EVEN ? 1 : -1;
    int best = NO_EDGE;
    for (int edge = game.offsets[node], end = game.offsets[node + 1]; edge < end; edge++) {
      if (isKnown(game.targets[edge])
          && (best == NO_EDGE || values.compareEnds(edge, best) == better)) {
        best = edge;
      }
    }
    return best;
  }

  /** Lets Odd's node take an edge, if it rises less by that than by any before. */
  private void offer(int node, int edge) {
    int before = chosenEdges[node];
    if (edge == NO_EDGE || (before != NO_EDGE && values.compareEnds(edge, before) >= 0)) {
      return;
    }
    chosenEdges[node] = edge;
    leastRiseFirst.remove(node);
    values.plan(node, edge);
    if (values.rises[node] == leastRise) {
      ready.push(node);
    } else {
      leastRiseFirst.enqueue(node);
    }
  }

  private void raise(int node) {
    if (game.owners[node] == EVEN) {
      chosenEdges[node] = bestKnownEdge(node);
      values.plan(node, chosenEdges[node]);
    }
    values.raise(node, chosenEdges[node]);
    isOpen[node] = false;
    markChanged(node);
    for (int at = predecessors.offsets[node], end = predecessors.offsets[node + 1];
        at < end;
        at++) {
      int source = predecessors.sources[at];
      if (!isOpen[source]) {
        markChanged(source);
      } else if (game.owners[source] == ODD) {
        offer(source, incomingEdges[at]);
      } else if (gains[incomingEdges[at]] >= 0 && --counts[source] == 0) {
        ready.push(source);
      }
    }
  }

  /** Among the nodes that are still open, no cycle of Even's strategy loses anything. */
  private void winWhereUnbounded() {
    rising.removeIf((int node) -> !isOpen[node]);
    for (int position = 0; position < rising.size(); position++) {
      int node = rising.getInt(position);
      int edge = game.offsets[node];
      while (!isAwaited(edge)) {
        edge++;
      }
      moves[node] = game.targets[edge];
      winners[node] = EVEN;
      isOpen[node] = false;
      for (int at = predecessors.offsets[node]; at < predecessors.offsets[node + 1]; at++) {
        markChanged(predecessors.sources[at]);
      }
    }
  }

  private void updateGains() {
    for (int position = 0; position < changed.size(); position++) {
      int node = changed.getInt(position);
      values.updateGains(node, chosenEdges[node], winners);
    }
  }

  private void markChanged(int node) {
    if (!isChanged[node]) {
      isChanged[node] = true;
      changed.add(node);
    }
  }
}
