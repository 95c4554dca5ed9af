package org.paritykit.bench.report;

import java.util.ArrayList;
import java.util.List;

/** One column of ratios, each of a named input. */
public final class Ratios {
  private final String title;
  private final List<Ratio> measured = new ArrayList<>();
  private int missing;

  record Ratio(String name, double value) {}

  /** The title says what is divided by what. */
  public Ratios(String title) {
    this.title = title;
  }

  /** Records a ratio, which is NaN if a side did not finish, and returns its cell. */
  public String add(String name, double value) {
    if (Double.isFinite(value) && value > 0) {
      measured.add(new Ratio(name, value));
      return Cells.figure(value);
    }
    missing++;
    return Cells.NONE;
  }

  String title() {
    return title;
  }

  List<Ratio> measured() {
    return measured;
  }

  double geometricMean() {
    return Math.exp(
        measured.stream().mapToDouble(ratio -> Math.log(ratio.value)).average().orElse(Double.NaN));
  }

  String summary() {
    String count = missing == 0 ? "" : " of " + (measured.size() + missing);
    return String.format(
        "%s: geometric mean %s over %s%s",
        title, Cells.figure(geometricMean()), measured.size(), count);
  }
}
