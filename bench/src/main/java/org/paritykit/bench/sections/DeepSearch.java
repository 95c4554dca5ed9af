package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** How soon depth-first search finds deep bugs, and what its turns cost a check that holds. */
final class DeepSearch {
  /** Any lowered limit keeps the sets out, so that only depth-first search takes turns. */
  private static final String WITHOUT_SETS = "nodes=999999999";

  private DeepSearch() {}

  static void run(Setup setup) {
    bugs(setup);
    cost(setup);
  }

  private static void bugs(Setup setup) {
    Report report = setup.report();
    report.table("Bug", "Verdicts", "Depth first (s)", "States", "By default (s)", "Found by");
    for (SpecificationCheck check : setup.generated().deepBugs()) {
      Sample alone = sample(setup, check, "--search", "depth-first");
      Sample inTurns = sample(setup, check);
      Sample.takeInTurn(alone, inTurns);
      report.row(
          Inputs.stem(check.specification()),
          verdicts(setup, check, alone, inTurns),
          seconds(alone),
          whole(ParityKit.number(alone.last(), "states")),
          seconds(inTurns),
          ParityKit.field(inTurns.last(), "search").orElse(""));
    }
  }

  private static void cost(Setup setup) {
    Report report = setup.report();
    Ratios ratios = new Ratios("The time with depth-first turns over that without");
    report.table("Check that holds", "Verdicts", "Breadth first (s)", "With turns (s)", "Ratio");
    for (SpecificationCheck check : setup.all(Inputs::specificationChecks)) {
      if (check.verdict().orElse(false)) {
        Sample alone = setup.ourCheckStateByState(setup.effort().runs(), check);
        Sample inTurns = sample(setup, check, "--limit", WITHOUT_SETS);
        Sample.takeInTurn(alone, inTurns);
        report.row(
            check.name(),
            verdicts(setup, check, alone, inTurns),
            seconds(alone),
            seconds(inTurns),
            ratios.add(check.name(), inTurns.seconds() / alone.seconds()));
      }
    }
    report.mean(ratios);
  }

  private static Sample sample(Setup setup, SpecificationCheck check, String... options) {
    List<Object> arguments = new ArrayList<>(List.of(check.specification(), check.formula()));
    arguments.addAll(List.of(options));
    return setup.ours("check", arguments);
  }

  private static String verdicts(Setup setup, SpecificationCheck check, Sample one, Sample other) {
    return setup.agreed(check, one, Optional.empty())
        + ", "
        + setup.agreed(check, other, Optional.empty());
  }
}
