package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.util.Optional;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** One check for deadlock on the largest generated specification. */
final class VastSpecification {
  private VastSpecification() {}

  static void run(Setup setup) {
    SpecificationCheck check = setup.generated().vastPipeline();
    Sample ours = setup.ourCheckStateByState(1, check);
    Sample.takeInTurn(ours);
    Report report = setup.report();
    report.table("Check", "States", "Transitions", "Verdict", "Time (s)", "Memory (MiB)");
    report.row(
        check.name(),
        whole(ParityKit.number(ours.last(), "states")),
        whole(ParityKit.number(ours.last(), "transitions")),
        setup.agreed(check, ours, Optional.empty()),
        seconds(ours),
        whole(ours.peakMib()));
  }
}
