package org.paritykit.model.implicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class ImplicitGameTest {
  private static final Solver SOLVER = new TextbookSolver();

  private static ImplicitGame<Integer> byFunctions(Game game) {
    Set<Integer> expanded = new HashSet<>();
    return ImplicitGame.of(
        game::owner,
        game::priority,
        node -> {
          assertThat(expanded.add(node)).as("%d is expanded once", node).isTrue();
          return IntStream.range(0, game.successorCount(node))
              .mapToObj(index -> game.successor(node, index))
              .toList();
        });
  }

  @Test
  void onTheFlyAnswersEqualThoseFromScratch() {
    int stoppedEarly = 0;
    for (int seed = 0; seed < 400; seed++) {
      Game game = RandomGames.of(seed, 250);
      Solution whole = SOLVER.solve(game);
      ImplicitSolution<Integer> partial = byFunctions(game).solve(0, SOLVER);
      assertThat(partial.initialWinner()).as("seed %d", seed).isEqualTo(whole.winner(0));
      assertThat(Verifier.verify(partial.solution()).isValid()).isTrue();
      for (int node : partial.nodes()) {
        assertThat(partial.winner(node).orElse(whole.winner(node))).isEqualTo(whole.winner(node));
      }
      ImplicitSolution<Integer> all = byFunctions(game).solveAll(List.of(0), SOLVER);
      all.nodes().forEach(node -> assertThat(all.winner(node)).contains(whole.winner(node)));
      stoppedEarly += partial.nodes().size() < all.nodes().size() ? 1 : 0;
    }
    assertThat(stoppedEarly).isGreaterThan(20);
  }

  @Test
  void aCycleDecidesAnInfiniteGame() {
    ImplicitGame<Integer> counter =
        ImplicitGame.of(
            n -> Player.EVEN, n -> n == 70 ? 2 : 1, n -> n == 70 ? List.of(71, 0) : List.of(n + 1));
    ImplicitSolution<Integer> solution = counter.solve(0, SOLVER);
    assertThat(solution.initialWinner()).isEqualTo(Player.EVEN);
    assertThat(solution.move(70)).contains(0);
    assertThat(solution.winner(71)).isEmpty();
    assertThat(solution.winner(1_000_000)).isEmpty();
  }

  @Test
  void whatLiesBehindADecidedNodeIsNotExplored() {
    // Odd picks between "won", where Even can loop or enter an endless tree, and a long path.
    ImplicitGame<String> game =
        ImplicitGame.of(
            node -> node.equals("start") ? Player.ODD : Player.EVEN,
            node -> 0,
            node -> {
              if (node.equals("start")) {
                return List.of("won", "p");
              }
              if (node.startsWith("p")) {
                return List.of(node.length() < 100 ? node + "p" : node);
              }
              return node.equals("won") ? List.of("won", "t") : List.of(node + "0", node + "1");
            });
    ImplicitSolution<String> solution = game.solve("start", SOLVER);
    assertThat(solution.initialWinner()).isEqualTo(Player.EVEN);
    assertThat(solution.nodes()).hasSizeLessThan(200);
  }

  @Test
  void aGameThatNoFinitePartDecidesHitsTheLimit() {
    ImplicitGame<Integer> endless = ImplicitGame.of(n -> Player.EVEN, n -> 0, n -> List.of(n + 1));
    Settings small = Settings.defaults().withLimit(Limit.NODES, 200);
    assertThatThrownBy(() -> endless.solve(0, SOLVER, small))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("'nodes' is 200");
  }
}
