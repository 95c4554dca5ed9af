package org.paritykit.bench.timing;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Repeated runs of one job. They stop at the first that does not finish. */
public final class Sample {
  private final Supplier<Run> job;
  private final int wanted;
  private final List<Run> runs = new ArrayList<>();

  /** Plans that many runs; {@link #takeInTurn} makes them. */
  public Sample(int wanted, Supplier<Run> job) {
    this.job = job;
    this.wanted = wanted;
  }

  /** Returns the sample of a tool that is not there. */
  public static Sample absent() {
    return new Sample(0, () -> Run.NOT_RUN);
  }

  /** Runs the jobs in rounds, so that a change in the machine's load hits all of them alike. */
  public static void takeInTurn(Sample... samples) {
    List<Sample> open = new ArrayList<>(List.of(samples));
    open.removeIf(sample -> sample.wanted == 0);
    while (!open.isEmpty()) {
      open.forEach(sample -> sample.runs.add(sample.job.get()));
      open.removeIf(sample -> sample.runs.size() >= sample.wanted || !sample.last().finished());
    }
  }

  public Run last() {
    return runs.isEmpty() ? Run.NOT_RUN : runs.get(runs.size() - 1);
  }

  public List<Run> runs() {
    return List.copyOf(runs);
  }

  public double seconds() {
    return median(Run::seconds);
  }

  public double peakMib() {
    return median(Run::peakMib);
  }

  /** Returns the median of a figure, or NaN unless all runs finished. */
  public double median(ToDoubleFunction<Run> figure) {
    return last().finished()
        ? Quantiles.median().compute(runs.stream().mapToDouble(figure).toArray())
        : Double.NaN;
  }
}
