package org.paritykit.model.explore;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

/**
 * Solves a game on the fly, exploring it in rounds of growing size.
 *
 * <p>Unexplored nodes are parameters. After a round, what a player wins even if the other has all
 * parameters is decided for good. If the initial node is not, the next round goes on from the
 * parameters that it reaches through open nodes.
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

  private final Unfolding unfolding;
  private final Settings settings;
  private final GrowingGame game;
  private final KeptJustification kept;

  private Explorer(Unfolding unfolding, Solver solver, Settings settings) {
    this.unfolding = unfolding;
    this.settings = settings;
    game = new GrowingGame(settings);
    kept = new KeptJustification(game, solver, settings);
    unfolding.start(game);
  }

  /** Returns all that the roots reach. */
  public static Arena unfold(Unfolding unfolding, Settings settings) {
    GrowingGame game = new GrowingGame(settings);
    unfolding.start(game);
    new BreadthFirst(unfolding, game, false, settings).explore(0, Long.MAX_VALUE, Long.MAX_VALUE);
    return game.arena(Player.EVEN.parity());
  }

  /** Explores all that the roots reach, and solves it. */
  public static Exploration whole(Unfolding unfolding, Solver solver, Settings settings) {
    Game game = Game.of(unfold(unfolding, settings), 0, NodeLabels.NONE);
    return new Exploration(solver.solve(game, settings), new BitSet(), Search.BREADTH_FIRST);
  }

  /** Explores the nodes that pass a test, and solves the game with all others lost by a player. */
  public static Exploration part(
      Unfolding unfolding, IntPredicate isWanted, Player loser, Solver solver, Settings settings) {
    Explorer explorer = new Explorer(unfolding, solver, settings);
    GrowingGame game = explorer.game;
    for (int node = 0; node < game.nodeCount; node++) {
      if (isWanted.test(node)) {
        settings.checkpoint("exploring", game.nodeCount, 0);
        game.expand(node, unfolding, Visit.IN_ORDER);
      }
    }
    return explorer.result(explorer.kept.solutionAgainst(loser), Search.BREADTH_FIRST);
  }

  /** Explores until the winner of node 0 is known, by the search of the settings. */
  public static Exploration onTheFly(Unfolding unfolding, Solver solver, Settings settings) {
    Explorer explorer = new Explorer(unfolding, solver, settings);
    return settings.search() == Search.DEPTH_FIRST
        ? explorer.result(explorer.depthFirst(), Search.DEPTH_FIRST)
        : explorer.breadthFirst();
  }

  /** Explores depth first until the game has so many nodes, or no more can be reached. */
  public static void wander(Unfolding unfolding, long nodes, Solver solver, Settings settings) {
    Explorer explorer = new Explorer(unfolding, solver, settings);
    DepthFirst search = new DepthFirst(unfolding, explorer.game, explorer.kept, settings);
    while (!search.isFinished() && explorer.game.nodeCount < nodes) {
      search.step();
    }
    if (search.isFinished()) {
      search.insist();
    }
  }

  private Exploration breadthFirst() {
    BreadthFirst search = new BreadthFirst(unfolding, game, true, settings);
    DepthFirstTurns turns = new DepthFirstTurns(unfolding, game, kept, search, settings);
    long budget = FIRST_ROUND;
    while (true) {
      turns.explore(budget);
      if (search.nodeCount() > LARGE && search.queueLength() < search.nodeCount() / NARROW) {
        // A large game with few nodes in the queue is often finished sooner than it is tried twice.
        turns.explore(2L * search.nodeCount());
      }
      Player forced = search.forcedWinner();
      if (forced != null) {
        return result(kept.solutionAgainst(forced), Search.BREADTH_FIRST);
      }
      if (!kept.isOpen(0)) {
        return result(kept.solutionAgainst(Player.of(kept.winner(0))), Search.DEPTH_FIRST);
      }
      if (search.isFinished()) {
        return result(requireNonNull(solveForBoth()), Search.BREADTH_FIRST);
      }
      Prospects prospects = prospects();
      Solution solution = trial(prospects);
      if (solution != null) {
        boolean isDeep = turns.haveBegun() && hasNodeAside(solution, search);
        return result(solution, isDeep ? Search.DEPTH_FIRST : Search.BREADTH_FIRST);
      }
      budget = nextBudget(search.nodeCount());
      // Where only one player chooses, a decided node has no parameter behind it.
      if (budget < Long.MAX_VALUE && prospects.bothChoose() && !kept.isEmpty()) {
        search.setAsideBehind(kept);
      }
    }
  }

  private Solution depthFirst() {
    DepthFirst search = new DepthFirst(unfolding, game, kept, settings);
    long budget = FIRST_ROUND;
    while (true) {
      while (!search.isFinished() && game.nodeCount < budget && !search.isOutOfPatience()) {
        search.step();
      }
      if (!kept.isOpen(0)) {
        return kept.solutionAgainst(Player.of(kept.winner(0)));
      }
      // This finds the cycles that no single dive has seen all of.
      Solution solution = search.isFinished() ? solveForBoth() : trial(prospects());
      if (solution != null) {
        return solution;
      }
      if (search.isFinished() || search.isOutOfPatience()) {
        search.insist();
      }
      budget = nextBudget(game.nodeCount);
    }
  }

  private long nextBudget(int nodeCount) {
    long expected = unfolding.expectedNodes();
    long budget = (expected == 0 && nodeCount > LARGE ? 2L : 1L) * GROWTH * nodeCount;
    return expected > 0 && nodeCount > ALWAYS_TRIED && budget > expected / TRIAL_FRACTION
        ? Long.MAX_VALUE
        : budget;
  }

  private Prospects prospects() {
    Prospects prospects = new Prospects();
    for (int node = 0; node < game.nodeCount; node++) {
      if (game.isExplored(node)) {
        prospects.add(node, game);
      }
    }
    return prospects;
  }

  /** Returns a solution if the explored part decides the initial node. */
  private @Nullable Solution trial(Prospects prospects) {
    Solution solution = prospects.mayWin(Player.EVEN) ? kept.solveFor(Player.EVEN) : null;
    return solution == null && prospects.mayWin(Player.ODD) ? kept.solveFor(Player.ODD) : solution;
  }

  private @Nullable Solution solveForBoth() {
    if (game.isComplete()) {
      return kept.solutionAgainst(Player.EVEN);
    }
    Solution solution = kept.solveFor(Player.EVEN);
    return solution == null ? kept.solveFor(Player.ODD) : solution;
  }

  /** Tells whether the winner's strategy leads where breadth-first search has not been. */
  private boolean hasNodeAside(Solution solution, BreadthFirst search) {
    int[] moves = solution.arrays().moves;
    BitSet reached = new BitSet(game.nodeCount);
    IntArrayList stack = IntArrayList.of(0);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      if (search.isAside(node)) {
        return true;
      }
      if (!reached.get(node)) {
        reached.set(node);
        if (game.owners[node] == solution.initialWinner().parity()) {
          stack.push(moves[node]);
        } else {
          int first = game.first(node);
          stack.addElements(stack.size(), game.targets, first, game.end(node) - first);
        }
      }
    }
    return false;
  }

  private Exploration result(Solution solution, Search search) {
    return new Exploration(solution, game.unexplored(), search);
  }
}
