package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** {@code check} as it is by default, against building all of the game first. */
final class OnTheFly {
  private OnTheFly() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Ratios ratios = new Ratios("The time on the fly over that with the whole game");
    report.table(
        "Check",
        "Verdict",
        "Nodes on the fly",
        "All nodes",
        "On the fly (s)",
        "Whole (s)",
        "On the fly / whole");
    for (Check check : setup.all(Inputs::checks)) {
      Sample onTheFly = setup.ourCheck(check);
      Sample wholeGame = setup.ourCheck(check, "--whole-game");
      Sample.takeInTurn(onTheFly, wholeGame);
      report.row(
          check.name(),
          setup.agreed(check.name(), Setup.verdicts(onTheFly, wholeGame)),
          whole(ParityKit.number(onTheFly.last(), "nodes")),
          whole(ParityKit.number(wholeGame.last(), "nodes")),
          seconds(onTheFly),
          seconds(wholeGame),
          ratios.add(check.name(), onTheFly.seconds() / wholeGame.seconds()));
    }
    report.mean(ratios);
  }
}
