package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.paritykit.algorithms.IncrementalSolver;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.timing.Warm;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;

/** {@link IncrementalSolver} after single edits, against solving from scratch. */
final class Incremental {
  private static final int EDITS_A_RUN = 20;

  private final Game game;
  private final IncrementalSolver solver;
  private final SplittableRandom random = new SplittableRandom(1);

  private Incremental(Game game) {
    this.game = game;
    solver = IncrementalSolver.of(Solvers.auto(), game);
  }

  static void run(Setup setup) {
    Ratios ratios = new Ratios("The median edit over a full solve");
    setup
        .report()
        .table(
            "Game",
            "Edits",
            "Full (ms)",
            "Median edit (ms)",
            "Mean (ms)",
            "Slowest (ms)",
            "Median / full");
    for (Path file : setup.all(Inputs::games)) {
      Game game = PgSolver.readGame(file);
      setup
          .warm(() -> Solvers.auto().solve(game))
          .ifPresentOrElse(
              full -> new Incremental(game).row(setup, file, full.seconds(), ratios),
              () -> setup.report().fault("`auto` ran out of time on " + Inputs.stem(file) + "."));
    }
    setup.report().mean(ratios);
  }

  private void row(Setup setup, Path file, double full, Ratios ratios) {
    double[] seconds =
        IntStream.range(0, EDITS_A_RUN * (1 + setup.effort().runs()))
            .mapToDouble(edit -> timeEdit(edit % 2 == 0))
            .toArray();
    // The first edits warm the JVM up.
    double[] counted = Arrays.copyOfRange(seconds, EDITS_A_RUN, seconds.length);
    Solution edited = solver.solution();
    Winners winners = new Winners(setup.report(), file);
    winners.add("Solving again", edited);
    winners.add("solving from scratch", Solvers.auto().solve(edited.game()));
    double median = Quantiles.median().compute(counted);
    Stats stats = Stats.of(counted);
    setup
        .report()
        .row(
            Inputs.stem(file),
            whole(counted.length),
            figure(1e3 * full),
            figure(1e3 * median),
            figure(1e3 * stats.mean()),
            figure(1e3 * stats.max()),
            ratios.add(Inputs.stem(file), median / full));
  }

  /** Adds an edge between any two nodes, or removes one of the game's own. Edits add up. */
  private double timeEdit(boolean adding) {
    int from = random.nextInt(game.nodeCount());
    boolean removing = !adding && game.successorCount(from) > 0;
    int to =
        removing
            ? game.successor(from, random.nextInt(game.successorCount(from)))
            : random.nextInt(game.nodeCount());
    return Warm.once(
            () -> {
              if (removing) {
                solver.removeEdge(from, to);
              } else {
                solver.addEdge(from, to);
              }
              return solver.solve();
            })
        .seconds();
  }
}
