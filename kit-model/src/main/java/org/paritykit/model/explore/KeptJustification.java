package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;

/**
 * What stays of a justification when the parameters of a growing game become nodes. That resets the
 * nodes which reach a parameter. The others are decided: they keep their winners and their moves
 * for good, and the solver is given only the open nodes.
 */
final class KeptJustification {
  static final int OPEN = -1;
  private static final int NO_MOVE = -1;

  /**
   * In a game of open nodes, 0 and 1 stand for all that Even and Odd have won, and this node stands
   * for all parameters.
   */
  private static final int PARAMETERS = 2;

  private static final int FIRST_OPEN = 3;

  /** To copy the open nodes out of a large game pays only if it leaves out one node in so many. */
  private static final int WORTH_LEAVING_OUT = 4;

  /** In edges. */
  private static final int LARGE = 1 << 16;

  private final GrowingGame game;
  private final Solver solver;
  private final Settings settings;

  /** One more than the winner of each decided node. Like the moves, it grows only when needed. */
  private byte[] winners = new byte[0];

  private int[] moves = new int[0];
  private int decidedCount;

  /** While some nodes are being solved, their numbers in their own game; 0 for all others. */
  private int[] numbers = new int[0];

  KeptJustification(GrowingGame game, Solver solver, Settings settings) {
    this.game = game;
    this.solver = solver;
    this.settings = settings;
  }

  /** Returns 0 for Even, 1 for Odd, or {@link #OPEN}. */
  int winner(int node) {
    return node < winners.length ? winners[node] - 1 : OPEN;
  }

  boolean isOpen(int node) {
    return winner(node) == OPEN;
  }

  boolean isEmpty() {
    return decidedCount == 0;
  }

  /** Decides an explored node if its decided successors are enough, and tells whether they are. */
  boolean justify(int node) {
    int owner = game.owners[node];
    boolean isLost = true;
    for (int edge = game.first(node), end = game.end(node); edge < end; edge++) {
      int winner = winner(game.targets[edge]);
      if (winner == owner) {
        decide(node, owner, game.targets[edge]);
        return true;
      }
      isLost &= winner != OPEN;
    }
    if (isLost) {
      decide(node, 1 - owner, NO_MOVE);
    }
    return isLost;
  }

  private void decide(int node, int winner, int move) {
    if (node >= winners.length) {
      winners = Arrays.copyOf(winners, game.owners.length);
      moves = Arrays.copyOf(moves, game.owners.length);
    }
    winners[node] = (byte) (winner + 1);
    moves[node] = move;
    decidedCount++;
  }

  /**
   * Decides what a player wins among some explored nodes, with all other open ones as parameters.
   */
  void solveFor(Player player, IntArrayList among) {
    IntArrayList open = new IntArrayList(among.size());
    for (int index = 0; index < among.size(); index++) {
      if (isOpen(among.getInt(index))) {
        open.add(among.getInt(index));
      }
    }
    SolutionArrays solved = solveOpen(open, player);
    for (int index = 0; index < open.size(); index++) {
      if (solved.winners[FIRST_OPEN + index] == player.parity()) {
        decide(open.getInt(index), player.parity(), solved.moves[FIRST_OPEN + index]);
      }
    }
  }

  /**
   * Decides what a player wins in all that is explored.
   *
   * @return the solution, if the player wins the initial node
   */
  @Nullable Solution solveFor(Player player) {
    SolutionArrays solved = solveAgainst(player);
    if (solved.winners[0] == player.parity()) {
      return Solution.of(whole(player), solved);
    }
    for (int node = 0; node < game.nodeCount; node++) {
      if (solved.winners[node] == player.parity() && isOpen(node)) {
        decide(node, player.parity(), solved.moves[node]);
      }
    }
    return null;
  }

  /** Solves all that is explored, with every unexplored node lost by one player. */
  Solution solutionAgainst(Player loser) {
    SolutionArrays solved = solveAgainst(loser);
    return Solution.of(whole(loser), solved);
  }

  private Game whole(Player loser) {
    return Game.of(game.arena(loser.parity()), 0, NodeLabels.NONE);
  }

  private SolutionArrays solveAgainst(Player loser) {
    int openCount = game.exploredCount - decidedCount;
    int leastLeftOut = game.edgeCount > LARGE ? game.nodeCount / WORTH_LEAVING_OUT : 1;
    if (game.nodeCount - openCount < leastLeftOut) {
      return solver.solve(whole(loser), settings).arrays();
    }
    byte[] allWinners = new byte[game.nodeCount];
    int[] allMoves = new int[game.nodeCount];
    IntArrayList open = new IntArrayList(openCount);
    for (int node = 0; node < game.nodeCount; node++) {
      if (!isOpen(node)) {
        allWinners[node] = (byte) winner(node);
        allMoves[node] = moves[node];
      } else if (game.isExplored(node)) {
        open.add(node);
      } else {
        allWinners[node] = (byte) loser.opponent().parity();
        allMoves[node] = NO_MOVE;
      }
    }
    SolutionArrays solved = solveOpen(open, loser);
    for (int index = 0; index < open.size(); index++) {
      allWinners[open.getInt(index)] = solved.winners[FIRST_OPEN + index];
      allMoves[open.getInt(index)] = solved.moves[FIRST_OPEN + index];
    }
    return new SolutionArrays(allWinners, allMoves);
  }

  /** Solves the game of some open nodes. The moves that it returns are nodes of the whole game. */
  private SolutionArrays solveOpen(IntArrayList open, Player loser) {
    if (numbers.length < game.nodeCount) {
      numbers = new int[game.owners.length];
    }
    for (int index = 0; index < open.size(); index++) {
      numbers[open.getInt(index)] = FIRST_OPEN + index;
    }
    Arena arena = arenaOf(open, loser);
    SolutionArrays solved = solver.solve(Game.of(arena, 0, NodeLabels.NONE), settings).arrays();
    int[] wholeMoves = new int[arena.nodeCount];
    for (int number = FIRST_OPEN; number < arena.nodeCount; number++) {
      int move = solved.winners[number] == arena.owners[number] ? solved.moves[number] : NO_MOVE;
      wholeMoves[number] =
          move >= FIRST_OPEN
              ? open.getInt(move - FIRST_OPEN)
              : move < 0 ? NO_MOVE : successor(open.getInt(number - FIRST_OPEN), move);
    }
    for (int index = 0; index < open.size(); index++) {
      numbers[open.getInt(index)] = 0;
    }
    return new SolutionArrays(solved.winners, wholeMoves);
  }

  private Arena arenaOf(IntArrayList open, Player loser) {
    int nodeCount = FIRST_OPEN + open.size();
    int[] offsets = new int[nodeCount + 1];
    int[] priorities = new int[nodeCount];
    byte[] owners = new byte[nodeCount];
    // The first nodes are dead ends, lost by their owners.
    owners[0] = 1;
    owners[PARAMETERS] = (byte) loser.parity();
    int mostEdges = 0;
    for (int index = 0; index < open.size(); index++) {
      mostEdges += game.end(open.getInt(index)) - game.first(open.getInt(index));
    }
    int[] targets = new int[mostEdges];
    int edgeCount = 0;
    for (int number = FIRST_OPEN; number < nodeCount; number++) {
      int node = open.getInt(number - FIRST_OPEN);
      priorities[number] = game.priorities[node];
      owners[number] = game.owners[node];
      int deadEnds = 0;
      for (int edge = game.first(node), end = game.end(node); edge < end; edge++) {
        int target = number(game.targets[edge]);
        if (target >= FIRST_OPEN) {
          targets[edgeCount++] = target;
        } else if ((deadEnds & 1 << target) == 0) {
          deadEnds |= 1 << target;
          targets[edgeCount++] = target;
        }
      }
      offsets[number + 1] = edgeCount;
    }
    return new Arena(nodeCount, offsets, targets, priorities, owners);
  }

  private int number(int node) {
    return numbers[node] != 0 ? numbers[node] : isOpen(node) ? PARAMETERS : winner(node);
  }

  /** Returns a successor of a node for which one of the dead ends stands. */
  private int successor(int node, int deadEnd) {
    int edge = game.first(node);
    while (number(game.targets[edge]) != deadEnd) {
      edge++;
    }
    return game.targets[edge];
  }
}
