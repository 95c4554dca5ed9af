package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** What a second thread gains in solving a large game, without reading it. */
final class Cores {
  private Cores() {}

  static void run(Setup setup) {
    Path game = setup.generated().largeGame();
    Sample one = setup.ours("solve", List.of(game, "--threads", 1));
    Sample two = setup.ours("solve", List.of(game, "--threads", 2));
    Sample.takeInTurn(one, two);
    double alone = one.median(run -> ParityKit.number(run, "solve"));
    double shared = two.median(run -> ParityKit.number(run, "solve"));
    Report report = setup.report();
    report.table("Edges", "One thread (s)", "Two threads (s)", "One / two");
    report.row(
        whole(ParityKit.number(two.last(), "edges")),
        figure(alone),
        figure(shared),
        figure(alone / shared));
  }
}
