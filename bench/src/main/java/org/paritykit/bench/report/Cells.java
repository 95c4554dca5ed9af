package org.paritykit.bench.report;

import java.math.BigDecimal;
import java.util.Locale;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;

/** Figures as a table shows them. */
public final class Cells {
  /** Stands where nothing was measured. */
  public static final String NONE = "-";

  private Cells() {}

  /** Returns three significant digits. */
  public static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(String.format(Locale.ROOT, "%.2e", value)).toPlainString()
        : NONE;
  }

  public static String whole(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,.0f", value) : NONE;
  }

  /** Returns the median time, or why there is none. */
  public static String seconds(Sample sample) {
    return sample.last().finished() ? figure(sample.seconds()) : seconds(sample.last());
  }

  public static String seconds(Run run) {
    return switch (run.outcome()) {
      case FINISHED -> figure(run.seconds());
      case TIMED_OUT -> "timeout";
      case FAILED -> "failed";
      case NOT_RUN -> NONE;
    };
  }
}
