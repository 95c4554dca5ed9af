package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.progress.Tally;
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

  /** Past this size, a game whose end is not in sight grows twice as much between trials. */
  private static final int LARGE = 1 << 13;

  private static final int NARROW = 8;

  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Unfolding unfolding;

  private final Settings settings;
  private final Tally tally;
  private final GrowingGame game;
  private final BitSet unexplored = new BitSet();
  private final ForcedPlays forcedPlays;

  private Explorer(Unfolding unfolding, Settings settings, boolean onTheFly) {
    this.unfolding = unfolding;

    this.settings = settings;
    this.tally = settings.tally();
    game = new GrowingGame(settings);
    forcedPlays = new ForcedPlays(onTheFly);
    unfolding.start(game);
    unexplored.set(0, game.nodeCount);
  }

  /** Returns all that the roots reach. */
  public static Arena unfold(Unfolding unfolding, Settings settings) {
    Explorer explorer = new Explorer(unfolding, settings, false);
    explorer.explore(explorer.unexplored, Long.MAX_VALUE);
    return explorer.game.arena(explorer.game.owners);
  }

  /** Explores all that the roots reach, and solves it. */
  public static Exploration whole(Unfolding unfolding, Solver solver, Settings settings) {
    Game game = Game.of(unfold(unfolding, settings), 0, NodeLabels.NONE);
    return new Exploration(solver.solve(game, settings), new BitSet());
  }

  /** Explores the nodes that pass a test, and solves the game with all others lost by a player. */
  public static Exploration part(
      Unfolding unfolding, IntPredicate isWanted, Player loser, Solver solver, Settings settings) {
    Explorer explorer = new Explorer(unfolding, settings, false);
    GrowingGame game = explorer.game;
    for (int node = 0; node < game.nodeCount; node++) {
      explorer.unexplored.set(node, !isWanted.test(node));
      if (explorer.unexplored.get(node)) {
        game.offsets[node + 1] = game.edgeCount;
      } else {
        explorer.expand(node);
      }
    }
    return explorer.result(explorer.solveAgainst(loser, solver));
  }

  /** Explores until the winner of node 0 is known. */
  public static Exploration onTheFly(Unfolding unfolding, Solver solver, Settings settings) {
    return new Explorer(unfolding, settings, true).decideInitialNode(solver);
  }

  private Exploration decideInitialNode(Solver solver) {
    BitSet wanted = unexplored;
    long budget = FIRST_ROUND;
    while (true) {
      int before = game.nodeCount;
      explore(wanted, budget);
      if (endSeemsNear()) {
        explore(unexplored, 2L * game.nodeCount);
      }
      Player forced = forcedPlays.winner();
      if (forced != null || unexplored.isEmpty()) {
        return result(solveAgainst(forced == null ? Player.EVEN : forced, solver));
      }
      Solution againstEven = mayWinAlready(Player.EVEN) ? solveAgainst(Player.EVEN, solver) : null;
      if (againstEven != null && againstEven.initialWinner() == Player.EVEN) {
        return result(againstEven);
      }
      Solution againstOdd = mayWinAlready(Player.ODD) ? solveAgainst(Player.ODD, solver) : null;
      if (againstOdd != null && againstOdd.initialWinner() == Player.ODD) {
        return result(againstOdd);
      }
      long expected = unfolding.expectedNodes();
      budget = (long) (expected == 0 && game.nodeCount > LARGE ? 2 : 1) * GROWTH * game.nodeCount;
      if (expected > 0 && game.nodeCount > ALWAYS_TRIED && budget > expected / TRIAL_FRACTION) {
        budget = Long.MAX_VALUE;
      }
      // A round that found little is followed by a wide one, or rounds could be many.
      boolean wide = budget == Long.MAX_VALUE || game.nodeCount < 2L * before;
      // Where only one player chooses, a decided node has no parameter behind it.
      wide |= !hasChoice(Player.EVEN) || !hasChoice(Player.ODD);
      wanted = wide ? unexplored : parametersThatMatter(againstEven, againstOdd);
    }
  }

  /** A large game with few unexplored nodes is often finished sooner than it is tried twice. */
  private boolean endSeemsNear() {
    return game.nodeCount > LARGE
        && forcedPlays.winner() == null
        && !unexplored.isEmpty()
        && unexplored.cardinality() < game.nodeCount / NARROW;
  }

  /**
   * Returns false where it is plain that a player cannot win without a parameter: if the player has
   * no choice to keep the play away from them, or nothing to win by. An invariant is such a game.
   */
  private boolean mayWinAlready(Player player) {
    boolean hasGoal = false;
    for (int node = 0; node < game.nodeCount && !hasGoal; node++) {
      boolean isDeadEnd = game.offsets[node] == game.offsets[node + 1];
      int winner = isDeadEnd ? 1 - game.owners[node] : game.priorities[node] & 1;
      hasGoal = winner == player.parity() && !unexplored.get(node);
    }
    return hasGoal && hasChoice(player);
  }

  private boolean hasChoice(Player player) {
    for (int node = 0; node < game.nodeCount; node++) {
      if (game.owners[node] == player.parity() && game.offsets[node + 1] - game.offsets[node] > 1) {
        return true;
      }
    }
    return false;
  }

  /** Expands the wanted nodes, then new nodes until the game has {@code budget} of them. */
  private void explore(BitSet wanted, long budget) {
    int known = game.nodeCount;
    int next = unexplored.nextSetBit(0);
    if (wanted.equals(unexplored) && unexplored.nextClearBit(next) == game.nodeCount) {
      // The rows that are missing all come last, so the others can stay where they are.
      unexplored.clear();
    } else {
      next = known;
      expandAmongOthers(wanted);
    }
    while (next < game.nodeCount
        && (next < known || game.nodeCount < budget)
        && forcedPlays.winner() == null) {
      expand(next++);
    }
    unexplored.set(next, game.nodeCount);
    Arrays.fill(game.offsets, next + 1, game.nodeCount + 1, game.edgeCount);
  }

  private void expandAmongOthers(BitSet wanted) {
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
  }

  private void expand(int node) {
    if ((node & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", game.nodeCount, 0);
    }
    unfolding.expand(node, game);
    game.offsets[node + 1] = game.edgeCount;
    tally.nodes = game.nodeCount;
    forcedPlays.follow(node, game);
  }

  /** Solves the explored part with every parameter lost by one player. */
  private Solution solveAgainst(Player loser, Solver solver) {
    byte[] owners = unexplored.isEmpty() ? game.owners : game.owners.clone();
    for (int node = unexplored.nextSetBit(0); node >= 0; node = unexplored.nextSetBit(node + 1)) {
      owners[node] = (byte) loser.parity();
    }
    return solver.solve(Game.of(game.arena(owners), 0, NodeLabels.NONE), settings);
  }

  private BitSet parametersThatMatter(
      @Nullable Solution againstEven, @Nullable Solution againstOdd) {
    BitSet reached = new BitSet(game.nodeCount);
    IntArrayList stack = new IntArrayList();
    reached.set(0);
    stack.push(0);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int edge = game.offsets[node]; edge < game.offsets[node + 1]; edge++) {
        int target = game.targets[edge];
        if (!reached.get(target)
            && !wins(Player.EVEN, againstEven, target)
            && !wins(Player.ODD, againstOdd, target)) {
          reached.set(target);
          stack.push(target);
        }
      }
    }
    reached.and(unexplored);
    return reached;
  }

  private static boolean wins(Player player, @Nullable Solution solution, int node) {
    return solution != null && solution.arrays().winners[node] == player.parity();
  }

  private Exploration result(Solution solution) {
    return new Exploration(solution, unexplored);
  }
}
