package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;

import com.google.common.base.Throwables;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Generated;
import org.paritykit.bench.kernels.KernelBenchmarks;

/** Runs {@link KernelBenchmarks} on the smaller inputs of {@link Scaling}. */
final class Kernels {
  private Kernels() {}

  static void run(Setup setup) {
    setup.report().table("Kernel", "Median (ms)", "Fastest (ms)", "Slowest (ms)");
    try {
      for (RunResult result : new Runner(options(setup)).run()) {
        Statistics times = result.getPrimaryResult().getStatistics();
        setup
            .report()
            .row(
                result.getPrimaryResult().getLabel(),
                figure(times.getPercentile(50)),
                figure(times.getMin()),
                figure(times.getMax()));
      }
    } catch (RunnerException e) {
      setup.report().fault("JMH failed: " + Throwables.getRootCause(e));
    }
  }

  private static Options options(Setup setup) {
    Generated generated = setup.generated();
    Check check = generated.ring(false);
    TimeValue iteration = TimeValue.milliseconds(setup.effort().warmUp().toMillis());
    return new OptionsBuilder()
        .include(KernelBenchmarks.class.getSimpleName())
        .param("gameFile", generated.game(false).toString())
        .param("systemFile", generated.system(false).toString())
        .param("modelFile", check.model().toString())
        .param("formulaFile", check.formula().toString())
        .forks(1)
        .warmupIterations(setup.effort().runs())
        .warmupTime(iteration)
        .measurementIterations(setup.effort().runs())
        .measurementTime(iteration)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
