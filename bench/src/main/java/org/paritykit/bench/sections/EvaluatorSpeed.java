package org.paritykit.bench.sections;

import static java.util.Objects.requireNonNull;
import static org.paritykit.bench.report.Cells.figure;

import com.google.common.base.Throwables;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.paritykit.bench.kernels.EvaluatorBenchmark;

/** Runs {@link EvaluatorBenchmark} with the launcher's compiler alone, and with both of Java's. */
final class EvaluatorSpeed {
  private EvaluatorSpeed() {}

  static void run(Setup setup) {
    try {
      Map<String, Double> quick = medians(setup, 1);
      Map<String, Double> both = medians(setup, 4);
      setup.report().table("Workload", "Quick compiler (ms)", "Both compilers (ms)");
      quick.forEach(
          (name, time) ->
              setup.report().row(name, figure(time), figure(requireNonNull(both.get(name)))));
      setup
          .report()
          .row("Geometric mean", figure(geometricMean(quick)), figure(geometricMean(both)));
    } catch (RunnerException e) {
      setup.report().fault("JMH failed: " + Throwables.getRootCause(e));
    }
  }

  private static double geometricMean(Map<String, Double> times) {
    return Math.exp(times.values().stream().mapToDouble(Math::log).average().orElseThrow());
  }

  private static Map<String, Double> medians(Setup setup, int highestTier) throws RunnerException {
    long warmUp = setup.effort().warmUp().toMillis();
    Options options =
        new OptionsBuilder()
            .include(EvaluatorBenchmark.class.getSimpleName())
            .jvmArgsAppend("-XX:TieredStopAtLevel=" + highestTier)
            .forks(1)
            .warmupIterations(setup.effort().runs())
            .warmupTime(TimeValue.milliseconds(warmUp))
            .measurementIterations(setup.effort().runs())
            .measurementTime(TimeValue.milliseconds(warmUp / 2))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> medians = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      medians.put(
          result.getParams().getParam("workload"),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return medians;
  }
}
