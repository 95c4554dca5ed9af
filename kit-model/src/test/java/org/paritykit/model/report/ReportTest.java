package org.paritykit.model.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.testing.SolvedGames;
import org.paritykit.model.testing.TextbookSolver;

/** What can be told of a page without a browser. */
class ReportTest {
  @Test
  void holdsItsLibrariesWithTheirLicences() {
    assertThat(html(Report.of("", SolvedGames.wheel(1))))
        .contains("d3js.org", "Mike Bostock", "Chris Pettitt", "Permission is hereby granted")
        .doesNotContain("<script src", "<!-- content -->");
  }

  @Test
  void noTextCanEndAnElement() {
    String html = html(Report.of("</script><!--<b>", SolvedGames.wheel(2)));
    assertThat(html).contains("\\u003c/script>\\u003c!--\\u003cb>").doesNotContain("<!--<b>");
  }

  @Test
  void largeResultsAreCutAndSaySo() {
    String html = html(Report.of("", SolvedGames.wheel(100_000)));
    assertThat(html).contains("30 of 100,000 nodes");
    assertThat(html.length() - html(Report.of("", SolvedGames.wheel(1))).length())
        .isLessThan(50_000);
  }

  @Test
  void showsPrioritiesOfAll64Bits() {
    Game game = PgSolver.readGame(Input.ofText("game", "0 18446744073709551615 0 0;"));
    assertThat(html(Report.of("", new TextbookSolver().solve(game))))
        .contains("\"priority\":\"18446744073709551615\"");
  }

  @Test
  void onlySmallGamesAreReplayed() {
    assertThat(Report.canReplay(SolvedGames.wheel(60).game())).isTrue();
    assertThat(Report.canReplay(SolvedGames.wheel(61).game())).isFalse();
  }

  @Test
  void aReportHasAResult() {
    assertThatThrownBy(() -> Report.join(List.of())).isInstanceOf(IllegalArgumentException.class);
  }

  private static String html(Report report) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    report.write(Output.to("page", bytes));
    return bytes.toString(UTF_8);
  }
}
