package org.paritykit.algorithms.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.algorithms.order.Pseudocode.Choice;
import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.Justification;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.RandomGames;

/** The tuned orders beside literal transcriptions of the paper. */
class PseudocodeTest {
  private static final int GAMES = Integer.getInteger("paritykit.games", 3000) / 5;

  /** The paper's games have no dead ends. */
  private static List<Game> games(int count, int maxNodes) {
    return IntStream.range(0, count)
        .mapToObj(seed -> RandomGames.of(seed, maxNodes))
        .filter(
            game -> IntStream.range(0, game.nodeCount()).allMatch(v -> game.successorCount(v) > 0))
        .toList();
  }

  private static Pseudocode.Chooser atRandom(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return steps -> steps.get(random.nextInt(steps.size()));
  }

  /**
   * Each of its steps is one that the running loop allows, and each loop ends when the paper's
   * does.
   */
  @Test
  void zielonkaIsARunOfAlgorithm2StepForStep() {
    for (Game game : Iterables.concat(games(GAMES, 20), games(GAMES / 30, 110))) {
      Deque<Choice> taken = new ArrayDeque<>();
      Solution tuned =
          Solvers.named("zielonka")
              .withListener(
                  step -> {
                    int node = step.nodes().get(0);
                    DirectJustification direct =
                        step.justification().directJustification(node).orElseThrow();
                    taken.add(new Choice(node, direct, step.winner()));
                  })
              .solve(game);
      Pseudocode.Chooser replay =
          steps -> {
            assertThat(steps).contains(taken.peek());
            return taken.remove();
          };

      Solution literal = new Pseudocode(game, replay).algorithm2().solution();

      assertThat(taken).isEmpty();
      for (int node = 0; node < game.nodeCount(); node++) {
        assertThat(tuned.winner(node)).isEqualTo(literal.winner(node));
        assertThat(tuned.move(node)).isEqualTo(literal.move(node));
      }
    }
  }

  /** It goes by bounds and the paper by exact levels, so their steps differ. */
  @Test
  void promotionHasTheWinnersOfAlgorithm3() {
    int seed = 0;
    for (Game game : games(GAMES, 20)) {
      Justification literal = new Pseudocode(game, atRandom(seed++)).algorithm3(false);

      assertThat(Solvers.named("promotion").solve(game).region(Player.EVEN))
          .isEqualTo(literal.solution().region(Player.EVEN));
    }
  }

  @Test
  void algorithm3AsPrintedCanCallItselfOnNoNodes() {
    assertThatThrownBy(
            () ->
                games(20000, 10)
                    .forEach(game -> new Pseudocode(game, atRandom(0)).algorithm3(true)))
        .hasMessage("the subgame is empty");
  }
}
