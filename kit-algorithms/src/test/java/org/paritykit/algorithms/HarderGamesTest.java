package org.paritykit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.justify.ResetSet;
import org.paritykit.justify.StepCounter;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.verify.Verifier;

/**
 * Games that reach what small random ones do not: sweeps on threads, wide tuples, lost precision.
 */
class HarderGamesTest {
  private static void assertValid(Solution solution) {
    assertThat(Verifier.verify(solution).isValid()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "zielonka", "promotion", "region-recovery"})
  void aLargeGameHasTheSameSolutionOnAnyNumberOfThreads(String name) {
    Game game = GameFamilies.random(300_000, 7, 1, 4, 5).build();

    Solution alone = Solvers.named(name).solve(game, Settings.defaults().withThreads(1));
    Solution shared = Solvers.named(name).solve(game, Settings.defaults().withThreads(3));

    assertValid(alone);
    assertThat(Arrays.equals(shared.arrays().moves, alone.arrays().moves)).isTrue();
  }

  @Test
  void sweepsSolveGamesWithEitherResetSetAndPassTheAudit() {
    for (int seed = 0; seed < 100; seed++) {
      Game game = RandomGames.of(seed, seed < 12 ? 150 : 2500);
      for (String name : List.of("auto", "zielonka", "promotion", "region-recovery", "tangle")) {
        for (ResetSet resets : ResetSet.values()) {
          JustifyingSolver solver = Solvers.named(name).withResets(resets);
          assertValid((seed < 12 ? solver.withAudit() : solver).solve(game));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parys", "progress-measures", "strategy-improvement"})
  void searchesForDominionsSolveGamesWithManyPriorities(String name) {
    for (int seed = 0; seed < 200; seed++) {
      assertValid(
          Solvers.named(name).solve(GameFamilies.random(60, 900, 1, 2 + seed % 2, seed).build()));
    }
    for (int bits = 1; bits <= 5; bits++) {
      assertValid(Solvers.named(name).solve(GameFamilies.twoCounters(bits).build()));
    }
  }

  @Test
  void autoTakesFewStepsOnTwoCounters() {
    Game game = GameFamilies.twoCounters(40).build();
    StepCounter counter = new StepCounter();

    assertValid(Solvers.auto().withListener(counter).solve(game));

    assertThat(counter.steps()).isLessThan(40L * game.nodeCount());
  }

  @Test
  void regionRecoveryBringsRegionsBackInOneStep() {
    Game game = GameFamilies.twoCounters(6).build();
    StepCounter with = new StepCounter();
    StepCounter without = new StepCounter();

    assertValid(
        Solvers.named("region-recovery")
            .withResets(ResetSet.LARGEST)
            .withListener(with)
            .solve(game));
    assertValid(
        Solvers.named("promotion").withResets(ResetSet.LARGEST).withListener(without).solve(game));

    assertThat(with.steps()).isLessThan(without.steps());
  }

  @Test
  void progressNeverFalls() {
    Game game = GameFamilies.twoCounters(13).build();
    List<Long> settled = new ArrayList<>();
    Settings settings = Settings.defaults().withProgress((phase, done, total) -> settled.add(done));

    assertValid(Solvers.named("zielonka").solve(game, settings));

    assertThat(settled).hasSizeGreaterThan(5).isSorted();
  }
}
