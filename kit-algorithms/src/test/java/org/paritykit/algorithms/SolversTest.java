package org.paritykit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.PreconditionException;
import org.paritykit.justify.ResetSet;
import org.paritykit.justify.StepCounter;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.verify.Verifier;

class SolversTest {

  static List<String> names() {
    return Solvers.names();
  }

  /** Node {@code v} has priority {@code v}, and is owned by that priority's winner or loser. */
  private static Game graded(int nodes, int ownerShift, IntFunction<int[]> successors) {
    GameBuilder builder = Game.builder();
    IntStream.range(0, nodes).forEach(node -> builder.addNode(Player.of(node + ownerShift), node));
    for (int node = 0; node < nodes; node++) {
      for (int successor : successors.apply(node)) {
        builder.addEdge(node, Math.floorMod(successor, nodes));
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("names")
  void anInterruptStopsEveryAlgorithm(String name) {
    Game game = RandomGames.of(1, 50);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Solvers.named(name).solve(game))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aListenerChangesNothingAndTheReplayEndsInTheSolution(String name) {
    for (int seed = 0; seed < 30; seed++) {
      Game game = RandomGames.of(seed, 15);
      Solution plain = Solvers.named(name).solve(game);
      Replay replay = Solvers.named(name).replay(game);
      Replay.Step last = replay.steps().get(replay.steps().size() - 1);
      assertThat(replay.complete()).isTrue();
      assertThat(last.size()).containsEntry(Replay.INFINITY, game.nodeCount());
      for (int node = 0; node < game.nodeCount(); node++) {
        assertThat(last.hypothesis().get(node)).isEqualTo(plain.winner(node));
        assertThat(replay.solution().move(node)).isEqualTo(plain.move(node));
      }
    }
  }

  @Test
  void promotionGoesOnWhenALowerRegionLeavesTheOpponentAbove() {
    // Odd's loop on 1 is below Even's priority 4, but has level +∞, and node 0 can only follow it.
    GameBuilder builder = Game.builder();
    builder.addNode(Player.EVEN, 4);
    builder.addNode(Player.EVEN, 3);
    builder.addNode(Player.ODD, 3);
    builder.addNode(Player.ODD, 2);
    builder.addEdge(0, 1).addEdge(1, 1).addEdge(2, 3).addEdge(3, 0).addEdge(3, 3);
    Solution solution = Solvers.named("promotion").withAudit().solve(builder.build());
    assertThat(solution.wonBy(Player.ODD)).isEqualTo(4);
  }

  @Test
  void theLeastResetSetResetsFewerNodes() {
    StepCounter least = new StepCounter();
    StepCounter largest = new StepCounter();
    for (int seed = 0; seed < 50; seed++) {
      Game game = RandomGames.of(seed, 60);
      JustifyingSolver fixpoint = Solvers.named("fixpoint");
      fixpoint.withListener(least).solve(game);
      fixpoint.withResets(ResetSet.LARGEST).withListener(largest).solve(game);
    }
    assertThat(least.nodesReset()).isPositive().isLessThan(largest.nodesReset());
    assertThat(least.steps()).isGreaterThan(least.flips());
  }

  @Test
  void autoTakesFewStepsANodeWhereEveryNodeHasItsOwnPriority() {
    int nodes = 50_000;
    List<IntFunction<int[]>> shapes =
        List.of(
            v -> new int[] {v + 1},
            v -> new int[] {v, v - 1},
            v -> new int[] {v - 1, v + 1},
            v -> new int[] {v + 1, 0});
    for (IntFunction<int[]> shape : shapes) {
      for (int ownerShift = 0; ownerShift < 2; ownerShift++) {
        StepCounter counter = new StepCounter();
        Solution solution =
            Solvers.auto().withListener(counter).solve(graded(nodes, ownerShift, shape));
        assertThat(counter.steps()).isLessThan(5L * nodes);
        assertThat(Verifier.verify(solution).isValid()).isTrue();
      }
    }
  }

  @Test
  void anOrderThatStopsEarlyOrBreaksAPreconditionGivesNoSolution() {
    Game game = graded(3, 0, v -> new int[] {v + 1});
    assertThatThrownBy(() -> Solvers.of("idle", justifier -> {}).solve(game))
        .hasMessage("'idle' stopped with 3 nodes unjustified");
    JustifyingSolver rash =
        Solvers.of("rash", justifier -> justifier.justify(2, DirectJustification.edgeTo(0)));
    assertThatThrownBy(() -> rash.solve(game))
        .isInstanceOf(PreconditionException.class)
        .hasMessage("cannot justify: node 2 has priority 2, and the step's level 0 is lower");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Solvers.named("zlk")).hasMessageContainingAll("zlk", "zielonka");
  }
}
