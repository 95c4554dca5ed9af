package org.paritykit.model.game;

import static java.util.Objects.checkIndex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import org.paritykit.model.Internal;
import org.paritykit.model.graph.SolutionArrays;

/**
 * A claim about a game: a winner for each node, and a move for each node that its owner wins.
 * Immutable. Solvers make true claims; the verifier tells whether any other is.
 */
public final class Solution {
  private static final int NO_MOVE = -1;
  private static final byte NO_WINNER = -1;

  private final Game game;
  private final byte[] winners;
  private final int[] moves;

  private Solution(Game game, byte[] winners, int[] moves) {
    this.game = game;
    this.winners = winners;
    this.moves = moves;
  }

  /**
   * Starts a claim about a game.
   *
   * @param game the game
   * @return a builder in which no node has a winner
   */
  public static Builder builder(Game game) {
    return new Builder(game);
  }

  /**
   * Wraps arrays without copying them.
   *
   * @hidden
   */
  @Internal
  public static Solution of(Game game, SolutionArrays arrays) {
    return new Solution(game, arrays.winners, arrays.moves);
  }

  /**
   * Returns the arrays themselves.
   *
   * @hidden
   */
  @Internal
  public SolutionArrays arrays() {
    return new SolutionArrays(winners, moves);
  }

  /** {@return the game that this solves} */
  public Game game() {
    return game;
  }

  /**
   * {@return whether a node has a winner} In a solver's solution, all have.
   *
   * @param node a node of the game
   */
  public boolean hasWinner(int node) {
    return winners[checkIndex(node, game.nodeCount())] >= 0;
  }

  /**
   * {@return the winner of a node}
   *
   * @param node a node of the game
   * @throws IllegalStateException if the claim is silent on that node
   */
  public Player winner(int node) {
    if (!hasWinner(node)) {
      throw new IllegalStateException("node " + game.id(node) + " has no winner");
    }
    return Player.of(winners[node]);
  }

  /** {@return the winner of the game's initial node} */
  public Player initialWinner() {
    return winner(game.initialNode());
  }

  /**
   * {@return the successor that the winner's strategy picks} Empty where the owner loses.
   *
   * @param node a node of the game
   */
  public OptionalInt move(int node) {
    int move = moves[checkIndex(node, game.nodeCount())];
    return move < 0 ? OptionalInt.empty() : OptionalInt.of(move);
  }

  /**
   * {@return a fresh set of the nodes that a player wins}
   *
   * @param player either player
   */
  public BitSet region(Player player) {
    int parity = player.parity();
    BitSet region = new BitSet(game.nodeCount());
    for (int node = 0; node < game.nodeCount(); node++) {
      if (winners[node] == parity) {
        region.set(node);
      }
    }
    return region;
  }

  /**
   * {@return the number of nodes that a player wins}
   *
   * @param player either player
   */
  public int wonBy(Player player) {
    int parity = player.parity();
    int count = 0;
    for (int node = 0, end = game.nodeCount(); node < end; node++) {
      count += winners[node] == parity ? 1 : 0;
    }
    return count;
  }

  @Override
  public String toString() {
    return "Solution(Even wins " + wonBy(Player.EVEN) + ", Odd wins " + wonBy(Player.ODD) + ")";
  }

  /** Collects a claim without judging it. */
  public static final class Builder {
    private final Game game;
    private final byte[] winners;
    private final int[] moves;

    private Builder(Game game) {
      this.game = game;
      winners = new byte[game.nodeCount()];
      moves = new int[game.nodeCount()];
      Arrays.fill(winners, NO_WINNER);
      Arrays.fill(moves, NO_MOVE);
    }

    /**
     * Claims a winner.
     *
     * @param node a node of the game
     * @param winner who wins it
     * @return this builder
     */
    public Builder winner(int node, Player winner) {
      winners[node] = (byte) winner.parity();
      return this;
    }

    /**
     * Claims a winning move.
     *
     * @param node a node of the game
     * @param successor where its owner moves
     * @return this builder
     */
    public Builder move(int node, int successor) {
      moves[node] = checkIndex(successor, moves.length);
      return this;
    }

    /** {@return the claim so far} */
    public Solution build() {
      return new Solution(game, winners.clone(), moves.clone());
    }
  }
}
