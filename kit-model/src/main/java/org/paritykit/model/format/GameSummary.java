package org.paritykit.model.format;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Settings;

/** The figures that describe a game, beyond its numbers of nodes and edges. Immutable. */
public final class GameSummary {
  private final int ownedByEven;
  private final int ownedByOdd;
  private final int deadEnds;
  private final int mostSuccessors;
  private final int distinctPriorities;
  private final BigInteger lowestPriority;
  private final BigInteger highestPriority;

  private GameSummary(Game game, Settings settings) {
    Arena arena = game.arena();
    IntSet priorities = new IntOpenHashSet();
    int odd = 0;
    int dead = 0;
    int most = 0;
    int lowest = 0;
    int highest = 0;
    for (int node = 0; node < arena.nodeCount; node++) {
      if ((node & 0xffff) == 0) {
        settings.checkpoint("counting", node, arena.nodeCount);
      }
      int degree = arena.offsets[node + 1] - arena.offsets[node];
      odd += arena.owners[node];
      dead += degree == 0 ? 1 : 0;
      most = Math.max(most, degree);
      priorities.add(arena.priorities[node]);
      lowest = arena.priorities[node] < arena.priorities[lowest] ? node : lowest;
      highest = arena.priorities[node] > arena.priorities[highest] ? node : highest;
    }
    ownedByEven = arena.nodeCount - odd;
    ownedByOdd = odd;
    deadEnds = dead;
    mostSuccessors = most;
    distinctPriorities = priorities.size();
    lowestPriority = priorityInFile(game, lowest);
    highestPriority = priorityInFile(game, highest);
  }

  private static BigInteger priorityInFile(Game game, int node) {
    NodeLabels labels = game.labels();
    return new BigInteger(Long.toUnsignedString(labels.priority(node, game.priority(node))));
  }

  /**
   * {@return the summary of a game}
   *
   * @param game any game
   */
  public static GameSummary of(Game game) {
    return of(game, Settings.defaults());
  }

  /**
   * {@return the summary of a game}
   *
   * @param game any game
   * @param settings who hears the progress
   */
  public static GameSummary of(Game game, Settings settings) {
    return new GameSummary(game, settings);
  }

  /**
   * {@return the number of nodes in which a player moves}
   *
   * @param player either player
   */
  public int ownedBy(Player player) {
    return player == Player.ODD ? ownedByOdd : ownedByEven;
  }

  /** {@return the number of nodes without successors} */
  public int deadEnds() {
    return deadEnds;
  }

  /** {@return the most successors that one node has} */
  public int mostSuccessors() {
    return mostSuccessors;
  }

  /** {@return the number of different priorities} */
  public int distinctPriorities() {
    return distinctPriorities;
  }

  /** {@return the lowest priority, as the game would be written} */
  public BigInteger lowestPriority() {
    return lowestPriority;
  }

  /** {@return the highest priority, as the game would be written} */
  public BigInteger highestPriority() {
    return highestPriority;
  }
}
