package org.paritykit.bench.sections;

import static org.paritykit.bench.report.Cells.NONE;
import static org.paritykit.bench.report.Cells.figure;
import static org.paritykit.bench.report.Cells.seconds;
import static org.paritykit.bench.report.Cells.whole;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Ratios;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.tools.ParityKit;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;

/** {@code paritykit solve} against the solver of Oink that is fastest on each game. */
final class Games {
  private final Setup setup;
  private final Ratios shares = new Ratios("Our time over Oink's");
  private final Ratios speedUps = new Ratios("solve, against Oink's best solver for the game");

  private Games(Setup setup) {
    this.setup = setup;
  }

  static void run(Setup setup) {
    Games section = new Games(setup);
    Report report = setup.report();
    report.table(
        "Game",
        "MB",
        "Edges",
        "Ours (s)",
        "Oink (s)",
        "Its best",
        "Ours / Oink",
        "Ours (MiB)",
        "Oink (MiB)");
    setup.all(Inputs::games).forEach(section::row);
    report.mean(section.shares);
    report.headline(section.speedUps);
  }

  private void row(Path game) {
    String name = Inputs.stem(game);
    Optional<String> best = setup.oink().flatMap(oink -> oink.best(game, Run::seconds));
    Sample ours = setup.ours("solve", List.of(game));
    Sample theirs = setup.oinks(game, best);
    Sample.takeInTurn(ours, theirs);
    if (ours.last().finished()) {
      best.ifPresent(solver -> compareWinners(game, solver));
    }
    speedUps.add(name, theirs.seconds() / ours.seconds());
    setup
        .report()
        .row(
            name,
            figure(game.toFile().length() / 1e6),
            whole(ParityKit.number(ours.last(), "edges")),
            seconds(ours),
            seconds(theirs),
            best.orElse(setup.oink().isPresent() ? "none finished" : NONE),
            shares.add(name, ours.seconds() / theirs.seconds()),
            whole(ours.peakMib()),
            whole(theirs.peakMib()));
  }

  /** In runs of their own, since writing a solution is no part of the time. */
  private void compareWinners(Path file, String solver) {
    Path solution = setup.scratch().resolve("ours.sol");
    Sample writing = setup.ours(1, "solve", List.of(file, "--solution", solution));
    Sample.takeInTurn(writing);
    if (writing.last().finished()) {
      Game game = PgSolver.readGame(file);
      Winners winners = new Winners(setup.report(), file);
      winners.add("ParityKit", PgSolver.readSolution(solution, game));
      winners.addOinks(setup, solver, game);
    }
  }
}
