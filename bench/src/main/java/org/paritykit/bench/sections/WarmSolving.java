package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.NONE;
import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.timing.Warm.Timed;
import org.paritykit.bench.tools.Oink;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;

/** Our solvers in a warm JVM, against the "total solving time" that Oink reports. */
final class WarmSolving {
  private static final String BEST = "best";

  private record Pair(String ours, String oinks) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("auto", BEST),
          new Pair("zielonka", "zlk"),
          new Pair("promotion", "npp"),
          new Pair("fixpoint", "fpj"),
          new Pair("region-recovery", "rr"),
          new Pair("parys", "zlkq"),
          new Pair("progress-measures", "spm"),
          new Pair("strategy-improvement", "psi"));

  private WarmSolving() {}

  static void run(Setup setup) {
    Report report = setup.report();
    List<Ratios> columns =
        PAIRS.stream()
            .map(pair -> new Ratios("`" + pair.ours + "` over Oink's " + pair.oinks))
            .toList();
    report.table("Game", "Ours", "Oink's", "Ours (ms)", "Oink (ms)", "Ours / Oink");
    for (Path file : setup.all(Inputs::games)) {
      Game game = PgSolver.readGame(file);
      Winners winners = new Winners(setup.report(), file);
      for (int index = 0; index < PAIRS.size(); index++) {
        row(setup, file, game, PAIRS.get(index), winners, columns.get(index));
      }
    }
    columns.forEach(report::mean);
  }

  private static void row(
      Setup setup, Path file, Game game, Pair pair, Winners winners, Ratios column) {
    Solver solver = Solvers.named(pair.ours);
    Optional<Timed<Solution>> ours = setup.warm(() -> solver.solve(game));
    ours.ifPresent(timed -> winners.add(pair.ours, timed.result()));
    Optional<String> peer =
        setup
            .oink()
            .flatMap(
                oink ->
                    pair.oinks.equals(BEST)
                        ? oink.best(file, Oink::solvingSeconds)
                        : Optional.of(pair.oinks));
    Sample theirs = setup.oinks(file, peer);
    Sample.takeInTurn(theirs);
    if (pair.oinks.equals(BEST)) {
      peer.ifPresent(best -> winners.addOinks(setup, best, game));
    }
    double theirSeconds = theirs.median(Oink::solvingSeconds);
    // Where only ours runs out of time, the timeout stands for its time, so that the mean shows it.
    double ourSeconds =
        ours.map(Timed::seconds).orElse(setup.effort().solverTimeout().toMillis() / 1e3);
    String bound = ours.isEmpty() ? "over " : "";
    setup
        .report()
        .row(
            Inputs.stem(file),
            pair.ours,
            peer.orElse(NONE),
            bound + figure(1e3 * ourSeconds),
            theirs.last().finished() ? figure(1e3 * theirSeconds) : seconds(theirs),
            (theirs.last().finished() ? bound : "")
                + column.add(Inputs.stem(file), ourSeconds / theirSeconds));
  }
}
