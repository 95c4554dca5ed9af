package org.paritykit.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;

class ReadSolutionTest {
  private static final Game GAME = Texts.game("3 2 0 3,8; 8 1 0 8;");

  @ParameterizedTest
  @ValueSource(strings = {"paritysol 2;\n3 0 3;\n8 1;\n", "% mine\r8 1 8 ; 3\t0\n3;"})
  void readsByIdsAndDropsTheLosersMoves(String text) {
    Solution solution = PgSolver.readSolution(Input.ofText("in", text), GAME);
    assertThat(Texts.of(solution)).isEqualTo("paritysol 8;\n3 0 3;\n8 1;\n");
    assertThat(solution.move(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``                 # in:1:1: the input is empty
          3 0 3; 4 1;        # in:1:8: the game has no node 4
          3 0 9;             # in:1:5: the game has no node 9
          8 1; 8 1;          # in:1:6: node 8 is listed twice
          8 2;               # in:1:3: expected a winner (0 or 1), but found '2'
          8 1                # in:1:4: expected ';', but found the end of the input
          parity 1; 0 0 0 0; # in: this is a parity game, but a solution was expected
          """)
  void locatesFaults(String text, String message) {
    assertThatThrownBy(() -> PgSolver.readSolution(Input.ofText("in", text), GAME))
        .isInstanceOf(InputException.class)
        .hasMessage(message);
  }

  @Test
  void readsParameters() {
    assertThat(PgSolver.readParameters(Input.ofText("in", "8 0;"), GAME).parameters())
        .isEqualTo(Map.of(1, Player.EVEN));
    assertThat(PgSolver.readParameters(Input.ofText("in", ""), GAME).parameters()).isEmpty();
  }
}
