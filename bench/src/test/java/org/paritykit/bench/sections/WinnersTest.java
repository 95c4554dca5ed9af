package org.paritykit.bench.sections;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bench.report.Report;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;

class WinnersTest {

  @Test
  void regionsOfTheSameSizeButOtherNodesFailTheBenchmark() {
    Game game = PgSolver.readGame(Input.ofText("two", "parity 1; 0 0 0 0; 1 1 0 1;"));
    StringWriter text = new StringWriter();
    Report report = new Report(new PrintWriter(text));
    Winners winners = new Winners(report, Path.of("two.pg"));
    winners.add("auto", Solvers.auto().solve(game));
    winners.add("zielonka", Solvers.named("zielonka").solve(game));
    assertThat(report.conclude()).isTrue();

    winners.add(
        "swapped", Solution.builder(game).winner(0, Player.ODD).winner(1, Player.EVEN).build());

    assertThat(report.conclude()).isFalse();
    assertThat(text.toString()).contains("auto and swapped differ on two.");
  }
}
