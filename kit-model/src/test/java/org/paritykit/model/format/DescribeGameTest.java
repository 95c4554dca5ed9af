package org.paritykit.model.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Output;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.testing.Tools;

class DescribeGameTest {
  private static final Game GAME = Texts.game("3 5000000000 0 3,8 \"a\\N<b>&\"; 8 1 1 9; 9 1 0;");

  @Test
  void summarisesWithTheFilesOwnNumbers() {
    GameSummary summary = GameSummary.of(GAME);
    assertThat(summary.ownedBy(Player.EVEN)).isEqualTo(2);
    assertThat(summary.ownedBy(Player.ODD)).isEqualTo(1);
    assertThat(summary.mostSuccessors()).isEqualTo(2);
    assertThat(summary.deadEnds()).isEqualTo(1);
    assertThat(summary.distinctPriorities()).isEqualTo(2);
    assertThat(summary.lowestPriority()).isEqualTo(1);
    assertThat(summary.highestPriority()).isEqualTo(5_000_000_000L);
  }

  @Test
  void drawsOwnersWinnersAndStrategies() {
    Solution solution = new TextbookSolver().solve(GAME);
    assertThat(Texts.written(output -> Graphviz.write(GAME, output)))
        .contains("8 [label=\"1\\n#8\", shape=box];", "3 -> 3;", "shape=diamond, peripheries=2];");
    assertThat(Texts.written(output -> Graphviz.write(solution, output)))
        .contains("3 -> 3 [penwidth=3];", "3 -> 8;", "8 -> 9 [penwidth=3];")
        .contains("peripheries=2, style=filled, fillcolor=\"#9fd3f2\"");
  }

  @Test
  void graphvizShowsNamesAsText(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("game.dot");
    Graphviz.write(new TextbookSolver().solve(GAME), Output.to(file));
    Process dot =
        new ProcessBuilder(Tools.find("dot").toString(), "-Tsvg", file.toString()).start();
    String svg = new String(dot.getInputStream().readAllBytes(), UTF_8);
    assertThat(dot.waitFor()).isZero();
    assertThat(svg).contains(">#3 a\\N&lt;b&gt;&amp;<");
  }
}
