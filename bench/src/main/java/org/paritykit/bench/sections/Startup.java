package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.report.Report;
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
    Map<String, Sample> jobs = new LinkedHashMap<>();
    jobs.put(
        "check, a state space", setup.ours(runs, "check", List.of(check.model(), check.formula())));
    jobs.put(
        "check, a specification", setup.ourCheck(runs, setup.generated().tinySpecificationCheck()));
    jobs.put(
        "synthesize",
        setup.ours(runs, "synthesize", List.of(setup.generated().synthesisTasks().get(0).file())));
    Sample.takeInTurn(ObjectArrays.concat(empty, jobs.values().toArray(new Sample[0])));
    Report report = setup.report();
    report.table("Job", "Ours (s)", "Empty (s)", "Ours / empty", "Ours (MiB)", "Empty (MiB)");
    jobs.forEach(
        (name, ours) ->
            report.row(
                name,
                seconds(ours),
                seconds(empty),
                figure(ours.seconds() / empty.seconds()),
                whole(ours.peakMib()),
                whole(empty.peakMib())));
  }

  /** The empty Java program. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }
}
