package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.paritykit.model.graph.Arena;

/**
 * What each node is worth to Even in {@link StrategyImprovement}, and what each edge would gain.
 *
 * <p>In a round, many nodes rise by the same amount. Amounts are therefore numbered, and an edge
 * between nodes that rose by the same number needs no arithmetic.
 */
final class PlayValues {
  /** The amount of a node that has not risen in this round. */
  static final int NO_RISE = -1;

  /** Room for more is given back, so that a small round after a large one stays cheap. */
  private static final int KEPT_AMOUNTS = 256;

  /** Whether each edge gains (1), breaks even (0) or loses (-1), as of the round's start. */
  final byte[] gains;

  /** For a node that has risen or is about to, the number of the amount. */
  final int[] rises;

  /** The same amounts, rounded. They decide most comparisons. */
  private final long[] magnitudes;

  private final Arena game;
  private final int[] places;

  /** The value of each node, and then the amounts of this round. */
  private final Tuples tuples;

  private final Long2IntOpenHashMap amountsByHash = new Long2IntOpenHashMap();

  /** The first tuple that is not in use. */
  private int spare;

  /** Starts with every value at zero. */
  PlayValues(Arena game, int[] places) {
    this.game = game;
    this.places = places;
    spare = game.nodeCount;
    tuples = new Tuples(spare + 1 + spare / 8, places[places.length - 1]);
    amountsByHash.defaultReturnValue(NO_RISE);
    gains = new byte[game.edgeCount()];
    rises = new int[game.nodeCount];
    magnitudes = new long[game.nodeCount];
    Arrays.fill(rises, NO_RISE);
    for (int node = 0; node < game.nodeCount; node++) {
      Arrays.fill(gains, game.offsets[node], game.offsets[node + 1], (byte) sign(node));
    }
  }

  private int sign(int node) {
    return 1 - 2 * (game.priorities[node] & 1);
  }

  int words() {
    return tuples.words;
  }

  /** Compares the values at the ends of two edges of one node. Neither end may be about to rise. */
  int compareEnds(int edge, int other) {
    int target = game.targets[edge];
    int otherTarget = game.targets[other];
    if (rises[target] == rises[otherTarget] && (gains[edge] == 0 || gains[other] == 0)) {
      return Integer.signum(gains[edge] - gains[other]);
    }
    return gains[edge] == 0 && gains[other] == 0
        ? compareRises(target, otherTarget)
        : tuples.compare(target, otherTarget);
  }

  int compareRises(int node, int other) {
    int rise = rises[node];
    int otherRise = rises[other];
    if (rise == NO_RISE || otherRise == NO_RISE) {
      return Integer.compare(rise, otherRise);
    }
    int rough = Long.compare(magnitudes[node], magnitudes[other]);
    return rough != 0 || rise == otherRise ? rough : tuples.compare(rise, otherRise);
  }

  /** Forgets the amounts of the last round. */
  void startRound() {
    spare = game.nodeCount;
    amountsByHash.clear();
    amountsByHash.trim(KEPT_AMOUNTS);
  }

  /** Works out how much a node will rise if it takes an edge. */
  void plan(int node, int edge) {
    int successor = game.targets[edge];
    if (gains[edge] == 0) {
      rises[node] = rises[successor];
      magnitudes[node] = magnitudes[successor];
    } else {
      tuples.subtract(spare, successor, node);
      addPriority(spare, node, 1);
      magnitudes[node] = tuples.magnitude(spare);
      rises[node] = numberSpare();
    }
  }

  private int numberSpare() {
    int known = amountsByHash.putIfAbsent(tuples.hash(spare), spare);
    if (known != NO_RISE && tuples.compare(known, spare) == 0) {
      return known;
    }
    tuples.reserve(spare + 2);
    return spare++;
  }

  /** Gives a node the value of the play that goes on by the edge that it has planned for. */
  void raise(int node, int edge) {
    tuples.copy(node, game.targets[edge]);
    addPriority(node, node, 1);
  }

  /** Updates the gains of a node's edges after a round. What Even has won is worth any amount. */
  void updateGains(int node, int chosenEdge, byte[] winners) {
    int rise = rises[node];
    for (int edge = game.offsets[node], end = game.offsets[node + 1]; edge < end; edge++) {
      int target = game.targets[edge];
      if (winners[target] == StrategyImprovement.EVEN) {
        gains[edge] = 1;
      } else if (edge == chosenEdge && rise != NO_RISE) {
        gains[edge] = 0;
      } else if (rises[target] != rise) {
        gains[edge] = (byte) newGain(node, target, gains[edge]);
      }
    }
  }

  private int newGain(int node, int successor, int oldGain) {
    int change = compareRises(successor, node);
    if (change * oldGain >= 0) {
      return Integer.signum(change + oldGain);
    }
    tuples.copy(spare, successor);
    addPriority(spare, node, 1);
    return tuples.compare(spare, node);
  }

  private void addPriority(int tuple, int node, int sign) {
    tuples.add(tuple, places[game.priorities[node]], sign * sign(node));
  }
}
