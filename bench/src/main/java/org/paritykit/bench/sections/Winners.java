package org.paritykit.bench.sections;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.report.Report;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;

/** Solutions of one game, which must all give every node the same winner. */
final class Winners {
  private final Report report;
  private final Path file;
  private @Nullable Solution first;
  private String firstSolver = "";

  Winners(Report report, Path file) {
    this.report = report;
    this.file = file;
  }

  void add(String solver, Solution solution) {
    if (first == null) {
      first = solution;
      firstSolver = solver;
    } else if (!first.region(Player.EVEN).equals(solution.region(Player.EVEN))
        || !first.region(Player.ODD).equals(solution.region(Player.ODD))) {
      report.fault(firstSolver + " and " + solver + " differ on " + Inputs.stem(file) + ".");
    }
  }

  void addOinks(Setup setup, String solver, Game game) {
    Path solution = setup.scratch().resolve("oink.sol");
    if (setup.oink().orElseThrow().writeSolution(file, solver, solution).finished()) {
      add("Oink's " + solver, PgSolver.readSolution(solution, game));
    } else {
      report.fault("Oink wrote no solution of " + Inputs.stem(file) + " to compare with.");
    }
  }
}
