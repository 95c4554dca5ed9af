package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;

/** {@code paritykit bes} against {@code paritykit solve} on the same problem. */
final class Systems {
  private Systems() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Ratios ratios = new Ratios("The time of `bes` over that of `solve`");
    report.table(
        "System",
        "Equations",
        "Verdict",
        "bes (s)",
        "solve (s)",
        "bes / solve",
        "bes (MiB)",
        "solve (MiB)");
    for (Inputs source : setup.sources()) {
      for (Path system : source.systems()) {
        row(setup, system, gameOf(setup, source, system), ratios);
      }
    }
    report.mean(ratios);
  }

  /** The game of the same name if there is one, and else the system converted. */
  private static Path gameOf(Setup setup, Inputs source, Path system) {
    return source.games().stream()
        .filter(game -> Inputs.stem(game).equals(Inputs.stem(system)))
        .findFirst()
        .orElseGet(() -> setup.kit().convert(system, setup.scratch().resolve("system.pg")));
  }

  private static void row(Setup setup, Path system, Path game, Ratios ratios) {
    String name = Inputs.stem(system);
    Sample bes = setup.ours("bes", List.of(system));
    Sample solve = setup.ours("solve", List.of(game));
    Sample.takeInTurn(bes, solve);
    Set<String> verdicts = Setup.verdicts(bes);
    ParityKit.field(solve.last(), "initialWinner")
        .ifPresent(winner -> verdicts.add(String.valueOf(winner.equals("even"))));
    setup
        .report()
        .row(
            name,
            whole(ParityKit.number(bes.last(), "equations")),
            setup.agreed(name, verdicts),
            seconds(bes),
            seconds(solve),
            ratios.add(name, bes.seconds() / solve.seconds()),
            whole(bes.peakMib()),
            whole(solve.peakMib()));
  }
}
