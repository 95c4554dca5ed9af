package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.NONE;
import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;

import java.nio.file.Path;
import java.util.List;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.timing.Sample;

/** Checks and systems with and without {@code --evidence}. */
final class EvidenceCost {
  private EvidenceCost() {}

  static void run(Setup setup) {
    Ratios ratios = new Ratios("The time with evidence over that without");
    setup
        .report()
        .table("Input", "Verdict", "Without (s)", "With (s)", "With / without", "Evidence (kB)");
    Path model = setup.scratch().resolve("evidence.aut");
    for (Check check : setup.all(Inputs::checks)) {
      row(
          setup,
          check.name(),
          setup.ourCheck(check),
          setup.ourCheck(check, "--evidence", model),
          model,
          ratios);
    }
    Path subsystem = setup.scratch().resolve("evidence.txt");
    for (Path system : setup.all(Inputs::systems)) {
      Sample with = setup.ours("bes", List.of(system, "--evidence", subsystem));
      row(
          setup,
          Inputs.stem(system) + " (system)",
          setup.ours("bes", List.of(system)),
          with,
          subsystem,
          ratios);
    }
    setup.report().mean(ratios);
  }

  private static void row(
      Setup setup, String name, Sample without, Sample with, Path evidence, Ratios ratios) {
    Sample.takeInTurn(without, with);
    setup
        .report()
        .row(
            name,
            setup.agreed(name, Setup.verdicts(without, with)),
            seconds(without),
            seconds(with),
            ratios.add(name, with.seconds() / without.seconds()),
            with.last().finished() ? figure(evidence.toFile().length() / 1e3) : NONE);
  }
}
