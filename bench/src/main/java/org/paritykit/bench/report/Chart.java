package org.paritykit.bench.report;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.paritykit.bench.report.Ratios.Ratio;

/** Speed-ups as bars on a logarithmic axis: to the right of 1 for a win, to the left for a loss. */
public final class Chart {
  private static final int WIDTH = 860;
  private static final int AXIS_LEFT = 330;
  private static final int AXIS_WIDTH = 460;
  private static final int ROW = 22;
  private static final String WIN = "#0072b2";
  private static final String LOSS = "#d55e00";

  private final StringBuilder body = new StringBuilder();
  private final int lowestPower;
  private final int highestPower;
  private int y = 16;

  private Chart(List<Ratios> groups) {
    DoubleSummaryStatistics range =
        groups.stream()
            .flatMap(group -> group.measured().stream())
            .mapToDouble(Ratio::value)
            .summaryStatistics();
    lowestPower = (int) Math.floor(Math.log10(Math.min(1, range.getMin())));
    highestPower = (int) Math.ceil(Math.log10(Math.max(10, range.getMax())));
  }

  /** Returns an SVG document. */
  public static String draw(List<Ratios> groups) {
    Chart chart = new Chart(groups);
    groups.forEach(chart::group);
    int height = chart.y + 2 * ROW;
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %1$s %2$s" \
        font-family="sans-serif" font-size="13" fill="#222">
        <title>How many times faster ParityKit is</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s%s</svg>
        """
        .formatted(WIDTH, height, chart.axis(), chart.body);
  }

  private void group(Ratios group) {
    y += 6;
    body.append("<g font-weight=\"bold\">")
        .append(text(12, y, "start", group.title()))
        .append("</g>");
    y += 8;
    int top = y;
    group.measured().forEach(this::bar);
    StringBuilder grid = new StringBuilder();
    for (int power = lowestPower; power <= highestPower; power++) {
      grid.append(
          "<path d=\"M%s %sV%s\" stroke=\"%s\"/>\n"
              .formatted(x(Math.pow(10, power)), top, y, power == 0 ? "#222" : "#ddd"));
    }
    body.insert(0, grid);
    y += ROW;
  }

  private void bar(Ratio ratio) {
    long left = Math.min(x(1), x(ratio.value()));
    long right = Math.max(x(1), x(ratio.value()));
    body.append(text(AXIS_LEFT - 10, y + 15, "end", ratio.name()));
    body.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n"
            .formatted(left, y + 3, right - left, ROW - 6, ratio.value() >= 1 ? WIN : LOSS));
    body.append(text(right + 6, y + 15, "start", Cells.figure(ratio.value()) + "×"));
    y += ROW;
  }

  private String axis() {
    StringBuilder axis = new StringBuilder();
    for (int power = lowestPower; power <= highestPower; power++) {
      String label = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + "×";
      axis.append(text(x(Math.pow(10, power)), y, "middle", label));
    }
    long middle = AXIS_LEFT + AXIS_WIDTH / 2;
    return axis.append(text(middle, y + ROW, "middle", "times faster than the peer")).toString();
  }

  private long x(double value) {
    double share = (Math.log10(value) - lowestPower) / (highestPower - lowestPower);
    return AXIS_LEFT + Math.round(share * AXIS_WIDTH);
  }

  private static String text(long x, long y, String anchor, String content) {
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
        .formatted(x, y, anchor, XmlEscapers.xmlContentEscaper().escape(content));
  }
}
