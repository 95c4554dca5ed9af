package org.paritykit.model.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.model.testing.TextbookSolver;

class ParametrizedGameTest {
  private final Game game = twoWays();

  private static Game twoWays() {
    GameBuilder builder = Game.builder();
    builder.addNode(Player.ODD, 0, "fork");
    builder.addNode(Player.EVEN, 4, "left");
    builder.addNode(Player.EVEN, 2, "right");
    return builder.addEdge(2, 0).addEdge(0, 1).addEdge(0, 2).addEdge(1, 0).addEdge(1, 2).build();
  }

  @Test
  void aPlayEndsAtAParameter() {
    Solver solver = new TextbookSolver();
    assertThat(solver.solve(game).wonBy(Player.EVEN)).isEqualTo(3);
    Solution solution = solver.solve(ParametrizedGame.of(game, Map.of(1, Player.ODD)));
    assertThat(solution.wonBy(Player.ODD)).isEqualTo(3);
    assertThat(solution.move(0)).hasValue(1);
  }

  @Test
  void theReductionLoopsAtParametersAndKeepsTheRest() {
    Game reduced = ParametrizedGame.of(game, Map.of(1, Player.ODD)).reduce();
    assertThat(reduced.priority(1)).isEqualTo(1);
    assertThat(reduced.successorCount(1)).isEqualTo(1);
    assertThat(reduced.successor(1, 0)).isEqualTo(1);
    assertThat(reduced.successor(2, 0)).isEqualTo(0);
    assertThat(reduced.name(1)).contains("left");
    assertThat(game.priority(1)).isEqualTo(4);
  }

  @Test
  void aParameterMustBeANode() {
    assertThatThrownBy(() -> ParametrizedGame.of(game, Map.of(3, Player.EVEN)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
