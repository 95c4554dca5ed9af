package org.paritykit.bes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.paritykit.bes.Systems.solve;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Output;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.report.Report;

class ReportTest {
  private static final String SYSTEM = "pbes nu Up = Low || Up; mu Low = Low; init Low;";

  @Test
  void thePageShowsTheVerdictAndTheEquations() {
    assertThat(page(solve(SYSTEM).report("lift"))).contains("Low is false.", "mu Low = Low");
  }

  @Test
  void aLongRightSideIsAbridged() {
    String page =
        page(solve("pbes nu Up = " + "Up || ".repeat(5000) + "Up; init Up;").report("lift"));

    assertThat(page).contains("nu Up = Up || Up").doesNotContain("Up || ".repeat(60));
  }

  @Test
  void aReplayMustBeOfTheSameSystem() {
    Valuation<String> valuation = solve(SYSTEM);
    Replay replay = Solvers.auto().replay(valuation.solution().game());

    assertThat(page(valuation.report("lift", replay)))
        .hasSizeGreaterThan(page(valuation.report("lift")).length());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(SYSTEM.replace("||", "&&")).report("lift", replay));
  }

  private static String page(Report report) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    report.write(Output.to("page.html", bytes));
    return bytes.toString(UTF_8);
  }
}
