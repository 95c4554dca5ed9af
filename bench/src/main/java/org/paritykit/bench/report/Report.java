package org.paritykit.bench.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Markdown, printed row by row so that a long run shows how far it is. */
public final class Report {
  private final PrintWriter out;
  private final List<Ratios> headlines = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  public Report(PrintWriter out) {
    this.out = out;
  }

  public void heading(String title) {
    paragraph("## " + title);
  }

  public void paragraph(String text) {
    line("");
    line(text);
  }

  /** Starts a table whose first column is a name. */
  public void table(String... headers) {
    line("");
    row(headers);
    line("|---|" + "--:|".repeat(headers.length - 1));
  }

  public void row(String... cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(' ').append(cell.replace("|", "\\|")).append(" |");
    }
    line(row.toString());
  }

  /** Prints the geometric mean of a column, unless it is empty. */
  public void mean(Ratios ratios) {
    if (!ratios.measured().isEmpty()) {
      paragraph(ratios.summary() + ".");
    }
  }

  /** Keeps a column for the chart. Its ratios say how many times faster ParityKit is. */
  public void headline(Ratios speedUps) {
    if (!speedUps.measured().isEmpty()) {
      headlines.add(speedUps);
    }
  }

  public List<Ratios> headlines() {
    return List.copyOf(headlines);
  }

  /** Records a wrong answer or a failure of ParityKit, which makes the whole benchmark fail. */
  public void fault(String text) {
    faults.add(text);
  }

  /** Lists the faults, and tells whether there were none. */
  public boolean conclude() {
    if (faults.isEmpty()) {
      paragraph("All answers that could be compared agree.");
    } else {
      heading("Faults");
      faults.forEach(fault -> paragraph("- " + fault));
    }
    return faults.isEmpty();
  }

  private void line(String text) {
    out.println(text);
    out.flush();
  }
}
