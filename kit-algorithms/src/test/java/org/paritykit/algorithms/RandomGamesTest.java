package org.paritykit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.justify.ResetSet;
import org.paritykit.model.game.Game;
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
