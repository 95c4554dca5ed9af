package org.paritykit.model.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verification.Invalid;
import org.paritykit.model.verify.Verification.Reason;

class VerifierTest {
  private static Game game(String text) {
    return PgSolver.readGame(Input.ofText("game", text));
  }

  private static Solution claim(String text, Game game) {
    return PgSolver.readSolution(Input.ofText("claim", text), game);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          5 0 0 6; 6 0 0 6;           # 5 0 6;           # 1 # NO_WINNER          # node 6 has no winner
          5 0 0 5;                    # 5 0;             # 0 # NO_MOVE            # node 5 is given to Even, but no move is given there
          5 1 1;                      # 5 1;             # 0 # NO_MOVE            # node 5 is given to Odd, but it is a dead end, which its owner loses
          5 0 0 5; 6 0 0 6;           # 5 0 6; 6 0 6;    # 0 # MOVE_IS_NO_EDGE    # node 5 is given to Even, but its move to node 6 is no edge
          5 0 0 5,6; 6 1 0 6;         # 5 0 6; 6 1;      # 0 # MOVE_LEAVES_REGION # node 5 is given to Even, but its move leads to node 6, which is given to Odd
          5 0 0 5; 6 1 0 6,5;         # 5 0 5; 6 1;      # 1 # LOSER_ESCAPES      # node 6 is given to Odd, but Even can move to node 5, which is given to Even
          5 0 0 5;                    # 5 1;             # 0 # LOSING_CYCLE       # node 5 is given to Odd, but Even wins a cycle through it, on which its priority decides
          5 8 1 6; 6 2 1 5,7; 7 3 1 6; # 5 0; 6 0; 7 0;  # 2 # LOSING_CYCLE       # node 7 is given to Even, but Odd wins a cycle through it, on which its priority decides
          5 2147483647 0 5,6; 6 0 0 6; # 5 0 5; 6 0 6;   # 0 # LOSING_CYCLE       # node 5 is given to Even, but Odd wins a cycle through it, on which its priority decides
          """)
  void namesTheNodeAndTheReason(
      String game, String claim, int node, Reason reason, String message) {
    Verification verification = Verifier.verify(claim(claim, game(game)));
    assertThat(verification).isEqualTo(new Invalid(node, reason, message));
    assertThat(verification).hasToString("invalid: " + message);
  }

  @Test
  void theSearchForCyclesReachesCheckpointsThroughout() {
    int nodes = 100_000;
    GameBuilder ring = Game.builder();
    for (int node = 0; node < nodes; node++) {
      ring.addNode(Player.ODD, node == 0 ? 1 : 0);
    }
    for (int node = 0; node < nodes; node++) {
      ring.addEdge(node, (node + 1) % nodes);
    }
    Solution.Builder claim = Solution.builder(ring.build());
    for (int node = 0; node < nodes; node++) {
      claim.winner(node, Player.EVEN);
    }
    // Only the passes of that search report without a total: the copy, then the components.
    List<Long> reported = new ArrayList<>();
    Settings listening =
        Settings.defaults()
            .withThreads(1)
            .withProgress((phase, done, total) -> reported.add(total == 0 ? done : -1));
    assertThat(Verifier.verify(claim.build(), listening).isValid()).isFalse();
    assertThat(reported).filteredOn(done -> done > 90_000).hasSize(2);
  }

  @Test
  void ignoresALosersMove() {
    Game game = game("0 0 1 0,1; 1 1 0 0,1;");
    Solution.Builder claim = Solution.builder(game).winner(0, Player.EVEN).winner(1, Player.EVEN);
    assertThat(Verifier.verify(claim.move(0, 0).move(1, 0).build()))
        .isInstanceOfSatisfying(Invalid.class, invalid -> assertThat(invalid.node()).isEqualTo(1));
  }

  @Test
  void playsEndAtParameters() {
    Game plain = game("0 1 0 0,1; 1 1 0 0;");
    ParametrizedGame game = ParametrizedGame.of(plain, Map.of(1, Player.EVEN));

    assertThat(Verifier.verify(game, claim("0 0 1; 1 0;", plain))).hasToString("valid");
    assertThat(Verifier.verify(game, new TextbookSolver().solve(game.reduce())).isValid()).isTrue();
    assertThat(Verifier.verify(game, claim("0 0 0; 1 0;", plain)).isValid()).isFalse();
    assertThat(Verifier.verify(game, claim("0 1; 1 1;", plain)))
        .isEqualTo(
            new Invalid(1, Reason.WRONG_PARAMETER, "node 1 is a parameter that Even must win"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Verifier.verify(game, claim("0 0;", game("0 0 0 0;"))));
  }

  @Test
  void changesNothingThatItIsGiven() {
    Game plain = game("0 2 0 1; 1 2 0 0;");
    Solution solution = claim("0 0 1; 1 0 0;", plain);
    Verifier.verify(ParametrizedGame.of(plain, Map.of(1, Player.EVEN)), solution);
    assertThat(solution.move(1)).hasValue(0);
  }

  /** Each odd priority is on cycles only with the next even one, so tops peel off one by one. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Timeout(60)
  void takesAMillionNestedPriorities(boolean sound) {
    int rungs = 500_000;
    int weak = 123_457;
    GameBuilder builder = Game.builder();
    for (int priority = 0; priority < 2 * rungs; priority++) {
      builder.addNode(Player.ODD, priority + 1);
    }
    for (int rung = 0; rung < rungs; rung++) {
      builder.addEdge(2 * rung, 2 * rung + 1).addEdge(2 * rung + 1, 2 * rung);
      if (rung > 0) {
        builder.addEdge(2 * rung + 1, 2 * rung - 1).addEdge(2 * rung - 1, 2 * rung + 1);
      }
    }
    if (!sound) {
      builder.addEdge(2 * weak, 1).addEdge(1, 2 * weak);
    }
    Verification verification = Verifier.verify(allToEven(builder.build()).build());
    assertThat(verification instanceof Invalid invalid ? invalid.node() : -1)
        .isEqualTo(sound ? -1 : 2 * weak);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 16_383, 16_384, 49_151, 49_152})
  void findsTheFirstFaultOfALargeGameOnAnyNumberOfThreads(int faulty) {
    GameBuilder builder = Game.builder();
    for (int node = 0; node <= 49_152; node++) {
      builder.addNode(node < faulty ? Player.ODD : Player.EVEN, 0);
      builder.addEdge(node, node);
    }
    Solution claim = allToEven(builder.build()).build();
    for (int threads = 1; threads <= 3; threads++) {
      assertThat(Verifier.verify(claim, Settings.defaults().withThreads(threads)))
          .isInstanceOfSatisfying(
              Invalid.class, fault -> assertThat(fault.node()).isEqualTo(faulty));
    }
  }

  private static Solution.Builder allToEven(Game game) {
    Solution.Builder claim = Solution.builder(game);
    for (int node = 0; node < game.nodeCount(); node++) {
      claim.winner(node, Player.EVEN);
    }
    return claim;
  }

  @Test
  void stopsWhenInterrupted() {
    Solution claim = claim("0 0 0;", game("0 0 0 0;"));
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowableOfType(Throwable.class, () -> Verifier.verify(claim));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "escape.pg, escape-right.sol, true",
    "escape.pg, escape-wrong.sol, false",
    "inner-cycle.pg, inner-cycle-wrong.sol, false"
  })
  void judgesTheCorpusCases(String game, String solution, boolean valid) {
    Solution claim =
        PgSolver.readSolution(
            Corpus.path("cases/" + solution), PgSolver.readGame(Corpus.path("cases/" + game)));
    assertThat(Verifier.verify(claim).isValid()).isEqualTo(valid);
  }
}
