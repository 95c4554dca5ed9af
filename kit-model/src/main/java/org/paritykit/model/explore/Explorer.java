package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Settings;

/**
 * Solves a game on the fly, exploring breadth first in rounds of growing size.
 *
 * <p>Unexplored nodes are parameters. After a round, the explored part is solved with all of them
 * given to Odd, and with all given to Even. A node with the same winner both times is decided. If
 * the initial node is not, the next round goes on from the parameters that it reaches through
 * undecided nodes.
 */
public final class Explorer {
  private static final int FIRST_ROUND = 32;
  private static final int GROWTH = 4;

  /**
   * Games this small are solved in trials whatever their expected size: it costs next to nothing.
   */
  private static final int ALWAYS_TRIED = 512;

  /** Past this fraction of the expected nodes, failed trials would cost a noticeable share. */
  private static final int TRIAL_FRACTION = 16;

  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Unfolding unfolding;
  private final Solver solver;
  private final Settings settings;
  private final GrowingGame game;
  private final BitSet unexplored = new BitSet();
  private final ForcedPlays forcedPlays;

  private Explorer(Unfolding unfolding, Solver solver, Settings settings, boolean onTheFly) {
    this.unfolding = unfolding;
    this.solver = solver;
    this.settings = settings;
    game = new GrowingGame(settings);
    forcedPlays = new ForcedPlays(onTheFly);
    unfolding.start(game);
    unexplored.set(0, game.nodeCount);
  }

  /** Explores all that the roots reach, and solves it. */
  public static Exploration whole(Unfolding unfolding, Solver solver, Settings settings) {
    Explorer explorer = new Explorer(unfolding, solver, settings, false);
    explorer.explore(explorer.unexplored, Long.MAX_VALUE);
    return explorer.result(explorer.solveAgainst(Player.EVEN));
  }

  /** Explores until the winner of node 0 is known. */
  public static Exploration onTheFly(Unfolding unfolding, Solver solver, Settings settings) {
    return new Explorer(unfolding, solver, settings, true).decideInitialNode();
  }

  private Exploration decideInitialNode() {
    BitSet wanted = unexplored;
    long budget = FIRST_ROUND;
    while (true) {
      int before = game.nodeCount;
      explore(wanted, budget);
      Player forced = forcedPlays.winner();
      if (forced != null || unexplored.isEmpty()) {
        return result(solveAgainst(forced == null ? Player.EVEN : forced));
      }
      Solution againstEven = solveAgainst(Player.EVEN);
      if (againstEven.initialWinner() == Player.EVEN) {
        return result(againstEven);
      }
      Solution againstOdd = solveAgainst(Player.ODD);
      if (againstOdd.initialWinner() == Player.ODD) {
        return result(againstOdd);
      }
      budget = (long) GROWTH * game.nodeCount;
      long expected = unfolding.expectedNodes();
      if (expected > 0 && game.nodeCount > ALWAYS_TRIED && budget > expected / TRIAL_FRACTION) {
        budget = Long.MAX_VALUE;
      }
      // A round that found little is followed by a wide one, or rounds could be many.
      boolean wide = budget == Long.MAX_VALUE || game.nodeCount < 2L * before;
      wanted = wide ? unexplored : parametersThatMatter(againstEven, againstOdd);
    }
  }

  /** Expands the wanted nodes, then new nodes until the game has {@code budget} of them. */
  private void explore(BitSet wanted, long budget) {
    Arena earlier = game.takeRows();
    for (int node = 0; node < earlier.nodeCount; node++) {
      if (wanted.get(node) && forcedPlays.winner() == null) {
        unexplored.clear(node);
        expand(node);
      } else {
        for (int edge = earlier.offsets[node]; edge < earlier.offsets[node + 1]; edge++) {
          game.addEdge(earlier.targets[edge]);
        }
        game.offsets[node + 1] = game.edgeCount;
      }
    }
    int next = earlier.nodeCount;
    while (next < game.nodeCount && game.nodeCount < budget && forcedPlays.winner() == null) {
      expand(next++);
    }
    unexplored.set(next, game.nodeCount);
    Arrays.fill(game.offsets, next + 1, game.nodeCount + 1, game.edgeCount);
  }

  private void expand(int node) {
    if ((node & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", game.nodeCount, 0);
    }
    unfolding.expand(node, game);
    game.offsets[node + 1] = game.edgeCount;
    forcedPlays.follow(node, game);
  }

  /** Solves the explored part with every parameter lost by one player. */
  private Solution solveAgainst(Player loser) {
    byte[] owners = unexplored.isEmpty() ? game.owners : game.owners.clone();
    for (int node = unexplored.nextSetBit(0); node >= 0; node = unexplored.nextSetBit(node + 1)) {
      owners[node] = (byte) loser.parity();
    }
    return solver.solve(Game.of(game.arena(owners), 0, NodeLabels.NONE), settings);
  }

  private BitSet parametersThatMatter(Solution againstEven, Solution againstOdd) {
    byte[] worstForEven = againstEven.arrays().winners;
    byte[] bestForEven = againstOdd.arrays().winners;
    BitSet reached = new BitSet(game.nodeCount);
    IntArrayList stack = new IntArrayList();
    reached.set(0);
    stack.push(0);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int edge = game.offsets[node]; edge < game.offsets[node + 1]; edge++) {
        int target = game.targets[edge];
        if (worstForEven[target] != bestForEven[target] && !reached.get(target)) {
          reached.set(target);
          stack.push(target);
        }
      }
    }
    reached.and(unexplored);
    return reached;
  }

  private Exploration result(Solution solution) {
    return new Exploration(solution, unexplored);
  }
}
