package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.bes.Systems.solve;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class MeaningTest {

  @Test
  void builtAndParsedSystemsAgreeWithGaussElimination() {
    for (int seed = 0; seed < 1500; seed++) {
      RandomSystem random = new RandomSystem(seed);
      Map<String, Boolean> expected = Gauss.solve(random.equations);
      String text = random.text();
      Valuation<String> parsed =
          solve(EquationSystem.read(Text.inChunksOf(1 + seed % 40, Input.ofText("in", text))));

      assertThat(solve(random.built()).values()).as("seed %s", seed).isEqualTo(expected);
      assertThat(parsed.values()).as("seed %s: %s", seed, text).containsExactlyEntriesOf(expected);
      assertThat(parsed.value()).as("seed %s", seed).isEqualTo(expected.get(random.initial));
    }
  }

  @Test
  void theVerifierCatchesASolverThatLies() {
    Solver liar =
        (game, settings) -> Solution.builder(game).winner(0, Player.EVEN).move(0, 0).build();
    EquationSystem<String> system = EquationSystem.parse("pbes mu P = P; init P;");

    assertThat(Verifier.verify(system.solve(liar).solution()).isValid()).isFalse();
    assertThat(Verifier.verify(solve(system).solution()).isValid()).isTrue();
  }

  @Test
  void theFirstEquationIsOutermost() {
    assertThat(solve("pbes nu P = Q; mu Q = P; init Q;").value()).isTrue();
    assertThat(solve("pbes mu Q = P; nu P = Q; init Q;").value()).isFalse();
  }

  @Test
  void prioritiesRiseOnlyWhereTheSignChanges() {
    Game game =
        EquationSystem.parse("pbes nu A=B; nu B=C; mu C=D; mu D=E; nu E=F; mu F=A&&(B||C); init C;")
            .toGame();

    assertThat(IntStream.range(0, game.nodeCount()).map(game::priority))
        .containsExactly(4, 4, 3, 3, 2, 1, 1);
    assertThat(game.name(game.initialNode())).contains("C");
    assertThat(game.name(6)).isEmpty();
  }

  @Test
  void aVariableOfAGameIsTrueWhereEvenWins() {
    for (int seed = 0; seed < 300; seed++) {
      Game game = RandomGames.of(seed, 8);
      Solution solution = new TextbookSolver().solve(game);
      Map<String, Boolean> values = Gauss.solve(EquationSystem.of(game));
      for (int node = 0; node < game.nodeCount(); node++) {
        assertThat(values)
            .as("seed %s", seed)
            .containsEntry("X" + node, solution.winner(node) == Player.EVEN);
      }
    }
  }

  @Test
  void theHighestPriorityOfAGameComesFirst() {
    GameBuilder game = Game.builder();
    game.addNode(Player.EVEN, 1);
    game.addNode(Player.ODD, 6);
    game.addEdge(0, 1).addEdge(1, 0).addEdge(1, 1);
    EquationSystem<String> system = EquationSystem.of(game.build());

    assertThat(system.variables()).containsExactly("X1", "X0");
    assertThat(system.initial()).isEqualTo("X0");
    assertThat(system.rightSide("X1")).isEqualTo(Expression.all(List.of("X0", "X1")));
    assertThat(List.of("X2", "X01", "X-0", "X", "0")).noneMatch(system::defines);
  }
}
