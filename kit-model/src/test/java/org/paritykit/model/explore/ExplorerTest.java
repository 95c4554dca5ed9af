package org.paritykit.model.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class ExplorerTest {
  private static final Solver SOLVER = new TextbookSolver();
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  /** A listed game, whose nodes are said to be so dear that depth-first search soon gets turns. */
  private static final class Listed implements Unfolding {
    final Game game;
    final Numbering<Integer> nodes = new Numbering<>();
    final List<Integer> breadthFirst = new ArrayList<>();
    final BitSet expanded = new BitSet();
    final IntPredicate fails;

    Listed(Game game, IntPredicate fails) {
      this.game = game;
      this.fails = fails;
    }

    @Override
    public void start(GrowingGame growing) {
      meet(0, growing);
    }

    @Override
    public void expand(int node, GrowingGame growing) {
      int own = nodes.objects().get(node);
      assertThat(expanded.get(own)).as("%d is expanded twice", own).isFalse();
      for (int index = 0; index < game.successorCount(own); index++) {
        growing.addEdge(meet(game.successor(own, index), growing));
      }
      if (fails.test(own)) {
        throw new InputException(Location.of("game"), "node " + own + " fails", "");
      }
      expanded.set(own);
      if (growing.visit() != Visit.PROBE) {
        breadthFirst.add(own);
        growing.spend(breadthFirst.size() == 1 ? 1 << 16 : 1 << 10);
      }
    }

    private int meet(int own, GrowingGame growing) {
      if (nodes.find(own) == Numbering.NONE) {
        growing.addNode(game.owner(own).parity(), game.priority(own));
      }
      return nodes.add(own);
    }
  }

  private static Exploration explore(Unfolding unfolding, Search search) {
    return Explorer.onTheFly(unfolding, SOLVER, Settings.defaults().withSearch(search));
  }

  /** Edges lead to near nodes, so that such a game is deep and has many small components. */
  private static Game deepGame(long seed, boolean oddAlone) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 200 + random.nextInt(1500);
    int reach = 2 + random.nextInt(30);
    int evenOneIn = 1 + random.nextInt(6);
    GameBuilder game = Game.builder();
    for (int node = 0; node < nodes; node++) {
      boolean isEven = !oddAlone && random.nextInt(evenOneIn) == 0;
      game.addNode(isEven ? Player.EVEN : Player.ODD, oddAlone ? 0 : random.nextInt(4));
    }
    for (int node = 0; node < nodes; node++) {
      for (int edge = random.nextInt(3); edge >= 0; edge--) {
        int step = random.nextInt(12) == 0 ? -random.nextInt(reach) : 1 + random.nextInt(reach);
        game.addEdge(node, Math.max(0, Math.min(nodes - 1, node + step)));
      }
    }
    return game.build();
  }

  private static void assertProves(Exploration exploration, Listed listed, Solution whole) {
    Solution part = exploration.solution();
    assertThat(part.initialWinner()).isEqualTo(whole.winner(0));
    assertThat(Verifier.verify(part).isValid()).isTrue();
    List<Integer> own = listed.nodes.objects();
    for (int node = 0; node < own.size(); node++) {
      boolean isExplored = listed.expanded.get(own.get(node));
      assertThat(exploration.unexplored().get(node)).isEqualTo(!isExplored);
      if (part.winner(node) == part.initialWinner() || exploration.unexplored().isEmpty()) {
        assertThat(part.winner(node)).isEqualTo(whole.winner(own.get(node)));
      }
      int degree = isExplored ? listed.game.successorCount(own.get(node)) : 0;
      assertThat(part.game().successorCount(node)).isEqualTo(degree);
      for (int index = 0; index < degree; index++) {
        assertThat(own.get(part.game().successor(node, index)))
            .isEqualTo(listed.game.successor(own.get(node), index));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BREADTH_FIRST", "DEPTH_FIRST"})
  void eachSearchProvesWhatTheWholeGameSays(Search search) {
    Multiset<Search> winners = EnumMultiset.create(Search.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      Game game = seed % 2 == 0 ? RandomGames.of(seed, 400) : deepGame(seed, false);
      Listed listed = new Listed(game, node -> false);
      try {
        Exploration exploration = explore(listed, search);
        assertProves(exploration, listed, SOLVER.solve(game));
        winners.add(exploration.search());
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    if (search == Search.AUTO) {
      assertThat(winners.count(Search.BREADTH_FIRST)).isGreaterThan(SEEDS / 20);
      assertThat(winners.count(Search.DEPTH_FIRST)).isGreaterThan(SEEDS / 20);
    } else {
      assertThat(winners).containsOnly(search);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DEPTH_FIRST"})
  void aNodeThatFailsIsAvoidedOrReported(Search search) {
    int answers = 0;
    int onlyBreadthFirst = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Game game = deepGame(seed, false);
      Listed listed = new Listed(game, node -> node % 20 == 19);
      try {
        assertProves(explore(listed, search), listed, SOLVER.solve(game));
        answers++;
      } catch (InputException needed) {
        Listed again = new Listed(game, listed.fails);
        onlyBreadthFirst +=
            catchThrowable(() -> explore(again, Search.BREADTH_FIRST)) == null ? 1 : 0;
      }
    }
    assertThat(answers).isBetween(SEEDS / 10, SEEDS - SEEDS / 20);
    // A search alone tries all ways round such nodes. In turns, the rounds may end a little later.
    assertThat(onlyBreadthFirst).isLessThanOrEqualTo(search == Search.AUTO ? SEEDS / 50 : 0);
  }

  @Test
  void depthFirstTurnsLeaveTheOrderOfBreadthFirstSearchAlone() {
    int probed = 0;
    for (int seed = 0; seed < 50; seed++) {
      Listed alone = new Listed(deepGame(seed, true), node -> false);
      Listed inTurns = new Listed(alone.game, node -> false);
      explore(alone, Search.BREADTH_FIRST);
      explore(inTurns, Search.AUTO);
      int[] depths = new int[alone.game.nodeCount()];
      for (int node : alone.breadthFirst) {
        for (int index = 0; index < alone.game.successorCount(node); index++) {
          int target = alone.game.successor(node, index);
          depths[target] = target == 0 || depths[target] > 0 ? depths[target] : depths[node] + 1;
        }
      }
      assertThat(inTurns.breadthFirst.stream().map(node -> depths[node]))
          .as("seed %d", seed)
          .isSorted();
      probed += alone.breadthFirst.size() - inTurns.breadthFirst.size();
    }
    assertThat(probed).isGreaterThan(1000);
  }

  @ParameterizedTest
  @EnumSource(names = {"BREADTH_FIRST", "DEPTH_FIRST"})
  void whatIsDecidedIsNotSolvedAgain(Search search) {
    // Odd walks along a line, and may turn into a loop of priority 2 at each step.
    int length = 3000;
    GameBuilder game = Game.builder();
    for (int step = 0; step < length; step++) {
      game.addNode(Player.ODD, 0);
      game.addNode(Player.EVEN, 2);
    }
    for (int step = 0; step < length; step++) {
      game.addEdge(2 * step, 2 * step + 1).addEdge(2 * step + 1, 2 * step + 1);
      game.addEdge(2 * step, 2 * Math.min(step + 1, length - 1)).addEdge(2 * step + 1, 2 * step);
    }
    int[] loopsSolved = {0};
    Solver counting =
        (part, settings) -> {
          for (int node = 0; node < part.nodeCount(); node++) {
            loopsSolved[0] += part.priority(node) == 2 ? 1 : 0;
          }
          return SOLVER.solve(part, settings);
        };
    Listed listed = new Listed(game.build(), node -> false);
    Exploration exploration =
        Explorer.onTheFly(listed, counting, Settings.defaults().withSearch(search));
    assertProves(exploration, listed, SOLVER.solve(listed.game));
    assertThat(loopsSolved[0]).isEqualTo(length);
  }

  @Test
  void restartsFollowLubysSequence() {
    assertThat(LongStream.rangeClosed(1, 16).map(DepthFirst::luby))
        .containsExactly(1L, 1L, 2L, 1L, 1L, 2L, 4L, 1L, 1L, 2L, 1L, 1L, 2L, 4L, 8L, 1L);
  }
}
