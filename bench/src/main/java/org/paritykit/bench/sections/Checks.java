package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Routes;
import org.paritykit.bench.tools.ParityKit;

/** {@code paritykit check} on a specification, against mCRL2's best route. */
final class Checks {
  private Checks() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Ratios speedUps = new Ratios("check, against mCRL2's best route");
    report.table(
        "Check",
        "States explored",
        "Verdict",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "Ours (MiB)",
        "mCRL2 (MiB)",
        "mCRL2's route");
    for (SpecificationCheck check : setup.all(Inputs::specificationChecks)) {
      Sample ours = setup.ourCheck(setup.effort().runs(), check);
      Sample.takeInTurn(ours);
      Route theirs =
          setup
              .mcrl2Routes()
              .map(mcrl2 -> mcrl2.check(check.specification(), check.formula()))
              .orElse(Route.NONE);
      row(setup, check, ours, "states", theirs, speedUps);
    }
    report.mean(speedUps);
    report.headline(speedUps);
    report.paragraph(setup.mcrl2Routes().map(Mcrl2Routes::remark).orElse(Mcrl2Routes.ABSENT));
  }

  /** Sets our runs, with one of their JSON fields for the size, beside a route of mCRL2. */
  static void row(
      Setup setup,
      SpecificationCheck check,
      Sample ours,
      String size,
      Route theirs,
      Ratios speedUps) {
    setup
        .report()
        .row(
            check.name(),
            whole(ParityKit.number(ours.last(), size)),
            setup.agreed(check, ours, Mcrl2.verdict(theirs.run())),
            seconds(ours),
            seconds(theirs.run()),
            speedUps.add(check.name(), theirs.run().seconds() / ours.seconds()),
            whole(ours.peakMib()),
            whole(theirs.run().peakMib()),
            theirs.name());
  }
}
