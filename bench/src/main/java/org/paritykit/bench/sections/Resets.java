package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paritykit.algorithms.JustifyingSolver;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Warm;
import org.paritykit.bench.timing.Warm.Timed;
import org.paritykit.justify.ResetSet;
import org.paritykit.justify.StepCounter;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;

/** What justifications save: the paper's algorithms with each of the two reset sets. */
final class Resets {
  private static final List<String> ALGORITHMS = List.of("fixpoint", "zielonka", "promotion");

  private record Cost(double seconds, double nodesReset) {
    String milliseconds() {
      return Double.isNaN(seconds) ? "timeout" : figure(1e3 * seconds);
    }
  }

  private Resets() {}

  static void run(Setup setup) {
    Report report = setup.report();
    Map<String, Ratios> columns =
        Maps.toMap(ALGORITHMS, name -> new Ratios("`" + name + "`, the largest over the least"));
    report.table(
        "Game",
        "Algorithm",
        "Least (ms)",
        "Largest (ms)",
        "Largest / least",
        "Least: nodes reset",
        "Largest: nodes reset");
    for (Path file : setup.all(Inputs::games)) {
      Game game = PgSolver.readGame(file);
      Winners winners = new Winners(setup.report(), file);
      columns.forEach(
          (algorithm, ratios) -> {
            Cost least = cost(setup, game, algorithm, ResetSet.LEAST, winners);
            Cost largest = cost(setup, game, algorithm, ResetSet.LARGEST, winners);
            report.row(
                Inputs.stem(file),
                algorithm,
                least.milliseconds(),
                largest.milliseconds(),
                ratios.add(Inputs.stem(file), largest.seconds / least.seconds),
                whole(least.nodesReset),
                whole(largest.nodesReset));
          });
    }
    columns.values().forEach(report::mean);
  }

  /** Resets are counted in a run of their own, since a listener takes time. */
  private static Cost cost(
      Setup setup, Game game, String algorithm, ResetSet resets, Winners winners) {
    JustifyingSolver solver = Solvers.named(algorithm).withResets(resets);
    Optional<Timed<Solution>> timed = setup.warm(() -> solver.solve(game));
    if (timed.isEmpty()) {
      return new Cost(Double.NaN, Double.NaN);
    }
    StepCounter counter = new StepCounter();
    winners.add(algorithm + " with " + resets + " resets", timed.get().result());
    double nodesReset =
        Warm.within(setup.effort().solverTimeout(), () -> solver.withListener(counter).solve(game))
            .map(solved -> (double) counter.nodesReset())
            .orElse(Double.NaN);
    return new Cost(timed.get().seconds(), nodesReset);
  }
}
