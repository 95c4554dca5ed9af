package org.paritykit.bench.sections;

import java.util.List;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.Mcrl2Routes;

/** {@code paritykit bes} on the text of what {@code lps2pbes} writes, against mCRL2's solvers. */
final class ParameterisedSystems {
  private ParameterisedSystems() {}

  static void run(Setup setup) {
    Report report = setup.report();
    if (setup.mcrl2Routes().isEmpty()) {
      report.paragraph(Mcrl2Routes.ABSENT + " Only they can make these systems.");
      return;
    }
    Mcrl2Routes mcrl2 = setup.mcrl2Routes().orElseThrow();
    Ratios speedUps = new Ratios("bes, against the best of pbessolve and pbessolvesymbolic");
    report.table(
        "System",
        "Instances",
        "Verdict",
        "Ours (s)",
        "mCRL2 (s)",
        "mCRL2 / ours",
        "Ours (MiB)",
        "mCRL2 (MiB)",
        "Its solver");
    for (SpecificationCheck check : setup.all(Inputs::specificationChecks)) {
      Sample ours =
          mcrl2
              .systemText(check.specification(), check.formula())
              .map(text -> setup.ours("bes", List.of(text)))
              .orElseGet(Sample::absent);
      Sample.takeInTurn(ours);
      Route theirs = mcrl2.solveSystem(check.specification(), check.formula());
      Checks.row(setup, check, ours, "instances", theirs, speedUps);
    }
    report.mean(speedUps);
    report.paragraph(mcrl2.remark());
  }
}
