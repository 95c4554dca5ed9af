package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Generated;
import org.paritykit.bench.timing.Sample;

/**
 * Solving, checking and {@code bes}, each on a generated input, and on one about ten times as
 * large.
 */
final class Scaling {
  private Scaling() {}

  private record Job(Path input, Sample sample) {}

  static void run(Setup setup) {
    Generated generated = setup.generated();
    setup
        .report()
        .table(
            "Job",
            "MB",
            "Times the bytes",
            "Small (s)",
            "Large (s)",
            "Times the time",
            "Small (MiB)",
            "Large (MiB)",
            "Times the memory",
            "Time for 10 times the bytes");
    row(setup, "solve", tenfold -> job(setup, "solve", generated.game(tenfold)));
    row(setup, "check", tenfold -> job(setup, generated.ring(tenfold)));
    row(setup, "bes", tenfold -> job(setup, "bes", generated.system(tenfold)));
  }

  private static Job job(Setup setup, String command, Path input) {
    return new Job(input, setup.ours(command, List.of(input)));
  }

  private static Job job(Setup setup, Check check) {
    return new Job(check.model(), setup.ourCheck(check));
  }

  private static void row(Setup setup, String name, Function<Boolean, Job> jobs) {
    Job small = jobs.apply(false);
    Job large = jobs.apply(true);
    Sample.takeInTurn(small.sample, large.sample);
    double bytes = (double) small.input.toFile().length();
    double growth = large.input.toFile().length() / bytes;
    setup
        .report()
        .row(
            name,
            figure(bytes / 1e6),
            figure(growth),
            seconds(small.sample),
            seconds(large.sample),
            figure(large.sample.seconds() / small.sample.seconds()),
            whole(small.sample.peakMib()),
            whole(large.sample.peakMib()),
            figure(large.sample.peakMib() / small.sample.peakMib()),
            figure(large.sample.seconds() / small.sample.seconds() * 10 / growth));
  }
}
