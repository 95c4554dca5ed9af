package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.timing.Sample;

/** The price of starting ParityKit at all. */
final class Startup {
  /** These runs are short and noisy, so there are more of them. */
  private static final int RUNS_FACTOR = 4;

  private Startup() {}

  static void run(Setup setup) {
    int runs = RUNS_FACTOR * setup.effort().runs();
    Check check = setup.generated().tinyCheck();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes =
        Splitter.on(File.pathSeparatorChar)
            .splitToList(System.getProperty("java.class.path"))
            .get(0);
    Sample empty =
        new Sample(
            runs,
            () -> setup.processes().run(List.of(java, "-cp", classes, Empty.class.getName())));
    Sample ours = setup.ours(runs, "check", List.of(check.model(), check.formula()));
    Sample.takeInTurn(ours, empty);
    setup
        .report()
        .table("Check", "Ours (s)", "Empty (s)", "Ours / empty", "Ours (MiB)", "Empty (MiB)");
    setup
        .report()
        .row(
            check.name(),
            seconds(ours),
            seconds(empty),
            figure(ours.seconds() / empty.seconds()),
            whole(ours.peakMib()),
            whole(empty.peakMib()));
  }

  /** The empty Java program. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }
}
