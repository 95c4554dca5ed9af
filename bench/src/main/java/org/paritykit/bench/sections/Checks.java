package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.Set;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.ParityKit;

/** {@code paritykit check} against {@code lts2pbes} and {@code pbessolve}. */
final class Checks {
  private Checks() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Ratios speedUps = new Ratios("check, against mCRL2's lts2pbes and pbessolve");
    report.table(
        "Check",
        "States",
        "Verdict",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "Ours (MiB)",
        "mCRL2 (MiB)");
    for (Check check : setup.all(Inputs::checks)) {
      Sample ours = setup.ourCheck(check);
      Sample theirs = theirs(setup, check);
      Sample.takeInTurn(ours, theirs);
      Set<String> verdicts = Setup.verdicts(ours);
      theirs.runs().forEach(run -> Mcrl2.verdict(run).ifPresent(verdicts::add));
      check.verdict().map(String::valueOf).ifPresent(verdicts::add);
      report.row(
          check.name(),
          whole(ParityKit.number(ours.last(), "states")),
          setup.agreed(check.name(), verdicts),
          seconds(ours),
          seconds(theirs),
          speedUps.add(check.name(), theirs.seconds() / ours.seconds()),
          whole(ours.peakMib()),
          whole(theirs.peakMib()));
    }
    report.mean(speedUps);
    report.headline(speedUps);
  }

  private static Sample theirs(Setup setup, Check check) {
    if (setup.mcrl2().isEmpty() || check.specification().isEmpty()) {
      return Sample.absent();
    }
    Mcrl2 mcrl2 = setup.mcrl2().get();
    Path specification = check.specification().get();
    return new Sample(
        setup.effort().slowRuns(),
        () -> mcrl2.check(check.model(), check.formula(), specification, setup.scratch()));
  }
}
