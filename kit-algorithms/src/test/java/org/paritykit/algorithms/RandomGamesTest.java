package org.paritykit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.paritykit.justify.ResetSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class RandomGamesTest {
  /** A longer run: {@code -Dparitykit.games=100000}. */
  private static final int GAMES = Integer.getInteger("paritykit.games", 3000);

  private static List<JustifyingSolver> allSolvers() {
    List<JustifyingSolver> solvers = new ArrayList<>();
    for (String name : Solvers.names()) {
      for (ResetSet resets : ResetSet.values()) {
        solvers.add(Solvers.named(name).withResets(resets));
      }
    }
    return solvers;
  }

  private static void assertSolves(JustifyingSolver solver, Game game, BitSet wonByEven, int seed) {
    Solution solution = solver.withSeed(seed).solve(game);
    assertThat(solution.region(Player.EVEN)).as("%s, seed %d", solver, seed).isEqualTo(wonByEven);
    assertThat(Verifier.verify(solution).isValid()).as("%s, seed %d", solver, seed).isTrue();
  }

  @Test
  void everyAlgorithmAgreesWithBruteForce() {
    for (int seed = 0; seed < GAMES / 3; seed++) {
      Game game = RandomGames.of(seed, 7);
      BitSet expected = BruteForce.wonByEven(game);
      for (JustifyingSolver solver : allSolvers()) {
        assertSolves(solver, game, expected, seed);
      }
    }
  }

  @Test
  void everyAlgorithmAgreesWithTheTextbook() {
    for (int seed = 0; seed < GAMES; seed++) {
      Game game = RandomGames.of(seed, 40);
      BitSet expected = new TextbookSolver().solve(game).region(Player.EVEN);
      for (JustifyingSolver solver : allSolvers()) {
        assertSolves(solver, game, expected, seed);
      }
    }
  }

  @Test
  void everyAlgorithmSolvesDenseGames() {
    for (int seed = 0; seed < GAMES / 15; seed++) {
      Game game = dense(seed);
      BitSet expected = new TextbookSolver().solve(game).region(Player.EVEN);
      for (JustifyingSolver solver : allSolvers()) {
        assertSolves(solver, game, expected, seed);
      }
    }
  }

  /** Long rows in which most edges help the opponent, so that the owner's few escapes matter. */
  private static Game dense(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 60;
    GameBuilder builder = Game.builder();
    for (int node = 0; node < nodes; node++) {
      builder.addNode(Player.of(node), 2 * random.nextInt(6) + (node + 1) % 2);
    }
    for (int node = 0; node < nodes; node++) {
      for (int edge = random.nextInt(16); edge >= 0; edge--) {
        int across = random.nextInt(6) == 0 ? 1 : 0;
        builder.addEdge(node, (node + 2 * random.nextInt(nodes) + across) % nodes);
      }
    }
    return builder.build();
  }

  @Test
  void everyAlgorithmPassesTheAudit() {
    for (int seed = 0; seed < GAMES / 15; seed++) {
      Game game = RandomGames.of(seed, 25);
      BitSet expected = new TextbookSolver().solve(game).region(Player.EVEN);
      for (JustifyingSolver solver : allSolvers()) {
        assertSolves(solver.withAudit(), game, expected, seed);
      }
    }
  }
}
