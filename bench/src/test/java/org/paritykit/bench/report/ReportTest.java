package org.paritykit.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {

  @Test
  void theMeanIsGeometricAndSaysWhatItLeavesOut() {
    Ratios ratios = new Ratios("Ours over theirs");
    ratios.add("a", 0.5);
    ratios.add("b", 32);

    assertThat(ratios.add("c", Double.NaN)).isEqualTo(Cells.NONE);
    assertThat(ratios.summary()).isEqualTo("Ours over theirs: geometric mean 4.00 over 2 of 3");
  }

  @Test
  void theChartShowsALossAsOneAndKeepsNamesText() {
    Ratios ratios = new Ratios("solve");
    ratios.add("<small>", 0.25);

    assertThat(Chart.draw(List.of(ratios))).contains("&lt;small&gt;", "0.250×", "#d55e00");
  }
}
