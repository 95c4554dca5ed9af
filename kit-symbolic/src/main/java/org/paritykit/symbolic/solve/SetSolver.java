package org.paritykit.symbolic.solve;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.symbolic.game.PositionTable.members;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.SetSolution;

/**
 * Algorithm 2 of the paper, Zielonka's order of steps, on sets and block by block. Unexplored nodes
 * are parameters: a player who wins although they are all the opponent's wins the whole game.
 */
public final class SetSolver {
  private final SetGame game;
  private final Forest forest;
  private final Blocks blocks;
  private final SetJustification justification;
  private final @Nullable Audit audit;

  /** The player to whom the unexplored nodes are given. */
  private final int favoured;

  /** What each player is known to win. */
  private final int[] won = {EMPTY, EMPTY};

  private List<Attractor> attractors = List.of();

  private SetSolver(SetGame game, Blocks blocks, int favoured, @Nullable Audit audit) {
    this.game = game;
    this.forest = game.forest;
    this.blocks = blocks;
    this.favoured = favoured;
    this.audit = audit;
    this.justification = new SetJustification(forest, this::stepTaken);
    won[favoured] = game.unexplored();
  }

  /**
   * Returns who wins the initial node and why, or null if that depends on unexplored nodes.
   *
   * @param auditor solves the game node by node after each step, to check it; or null
   */
  public static @Nullable SetSolution solve(
      SetGame game, @Nullable Solver auditor, Settings settings) {
    BitSet included = game.positionsOf(game.nodes());
    included.and(game.positions.expanded);
    Blocks blocks = new Blocks(game.positions, included);
    Audit audit = auditor == null ? null : new Audit(game, blocks.priorities, auditor, settings);
    for (int favoured = 0; favoured < 2; favoured++) {
      int scope = game.forest.scope();
      SetSolver solver = new SetSolver(game, blocks, favoured, audit);
      int winner = solver.winnerOfInitialNode();
      if (winner != favoured || game.unexplored() == EMPTY) {
        return new SetSolution(
            game, winner, solver.justification.steps(winner), solver.won[1 - winner]);
      }
      solver.justification.reset(0, 0);
      solver.justification.reset(0, 1);
      game.forest.release(scope);
    }
    return null;
  }

  private void stepTaken() {
    if (audit != null) {
      audit.check(justification, favoured);
    }
  }

  private int winnerOfInitialNode() {
    for (BitSet block : blocks.blocks) {
      solveBlock(block);
    }
    int winner = Vectors.contains(forest, won[0], game.initial) ? 0 : 1;
    if (audit != null) {
      audit.checkWinners(won[0], favoured);
    }
    return winner;
  }

  private void solveBlock(BitSet block) {
    attractors =
        List.of(
            new Attractor(game, block, 0, justification),
            new Attractor(game, block, 1, justification));
    int left = forest.minus(game.at(game.nodes(), block), game.unexplored());
    BitSet top = top(block);
    int player = blocks.priorities[top.nextSetBit(0)] % 2;
    left = attractToWon(1 - player, left);
    if (top.equals(block)) {
      justification.close(justification.open(left, player), player);
      won[player] = forest.union(won[player], left);
    } else {
      left = attractToWon(player, left);
      int evens = zielonka(left);
      won[0] = forest.union(won[0], evens);
      won[1] = forest.union(won[1], forest.minus(left, evens));
    }
  }

  private int attractToWon(int player, int subgame) {
    int left = attractors.get(player).attract(subgame, won[player], won[1 - player]);
    won[player] = forest.union(won[player], forest.minus(subgame, left));
    return left;
  }

  /** Justifies all of a subgame that neither player gains by leaving, and returns Even's part. */
  private int zielonka(int whole) {
    int scope = forest.scope();
    int evens = EMPTY;
    for (int subgame = whole; subgame != EMPTY; ) {
      BitSet top = top(game.positionsOf(subgame));
      int player = blocks.priorities[top.nextSetBit(0)] % 2;
      int parameters = game.at(subgame, top);
      int place = justification.open(parameters, player);
      int rest =
          attractors.get(player).attract(forest.minus(subgame, parameters), parameters, EMPTY);
      int evensOfRest = zielonka(rest);
      int opponents = player == 1 ? evensOfRest : forest.minus(rest, evensOfRest);
      int left = EMPTY;
      if (opponents == EMPTY) {
        justification.close(place, player);
      } else {
        justification.reset(place, player);
        left =
            attractors.get(1 - player).attract(forest.minus(subgame, opponents), opponents, EMPTY);
      }
      if ((opponents == EMPTY) == (player == 0)) {
        evens = forest.union(evens, forest.minus(subgame, left));
      }
      subgame = left;
      forest.release(scope, evens, subgame);
    }
    return evens;
  }

  /** Returns the positions of the highest priority among some. */
  private BitSet top(BitSet positions) {
    BitSet top = new BitSet();
    int highest = -1;
    for (int position : members(positions)) {
      if (blocks.priorities[position] > highest) {
        highest = blocks.priorities[position];
        top.clear();
      }
      top.set(position, blocks.priorities[position] == highest);
    }
    return top;
  }
}
