package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.paritykit.algorithms.JustifyingSolver;
import org.paritykit.algorithms.Solvers;
import org.paritykit.cli.files.GameFiles;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.justify.ResetSet;
import org.paritykit.model.format.Graphviz;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;

/** What the solving commands share: the choice of solver, and the fate of the solution. */
final class Solving {
  static final Option ALGORITHM =
      Option.valued("--algorithm", "NAME", "The order of steps (default: auto).")
          .among(List.copyOf(Solvers.names()));
  private static final Option RESETS =
      Option.valued("--resets", "least|largest", "Which nodes a changed hypothesis resets.")
          .among(List.of("least", "largest"));
  private static final Option SEED =
      Option.valued("--seed", "N", "The seed of the algorithm 'random'.");
  static final Option VERIFY =
      Option.flag("--verify", "Run the independent verifier on the solution before answering.");
  static final Option AUDIT =
      Option.flag("--audit", "Check the invariants at every step; for small inputs.");
  private static final Option GAME =
      Option.valued("--game", "FILE", "Write the game in PGSolver format, or as .dot.");
  private static final Option SOLUTION =
      Option.valued(
          "--solution", "FILE", "Write the game's solution in PGSolver format, or as .dot.");

  final JustifyingSolver solver;
  final boolean verifies;
  final Reports reports;
  private final @Nullable Target game;
  private final @Nullable Target solution;

  Solving(Call call, int results) {
    solver = solver(call.arguments);
    verifies = call.arguments.has(VERIFY);
    game =
        call.arguments.has(GAME)
            ? call.files.outputs().usually(GAME, results, List.of(Format.GAME, GameFiles.PICTURE))
            : null;
    solution = call.arguments.has(SOLUTION) ? solutionFile(call, results) : null;
    reports = new Reports(call, results);
  }

  /** PGSolver's own extensions will do for a solution too. */
  private static Target solutionFile(Call call, int results) {
    Format text = new Format(Format.SOLUTION.holds(), "", "sol", "pg", "gm");
    return call.files.outputs().usually(SOLUTION, results, List.of(text, GameFiles.PICTURE));
  }

  /** Returns a command's own options, followed by those of all solving commands. */
  static List<Option> optionsAfter(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(
        List.of(
            Reports.OPTION,
            GAME,
            SOLUTION,
            NamedFiles.FORCE,
            ALGORITHM,
            RESETS,
            SEED,
            VERIFY,
            AUDIT));
    return Options.after(all);
  }

  static JustifyingSolver solver(Arguments arguments) {
    JustifyingSolver solver = Solvers.named(arguments.value(ALGORITHM).orElse("auto"));
    if (arguments.has(RESETS)) {
      String resets = arguments.value(RESETS).orElseThrow();
      solver = solver.withResets(ResetSet.valueOf(resets.toUpperCase(Locale.ROOT)));
    }
    if (arguments.has(SEED)) {
      solver = solver.withSeed(arguments.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0));
    }
    return arguments.has(AUDIT) ? solver.withAudit() : solver;
  }

  boolean writesGame() {
    return game != null || solution != null;
  }

  /** Verifies a solution if that is asked for. That one of ours fails is a bug. */
  void verify(Solution solved, Settings settings) {
    if (verifies) {
      Verification verdict = Verifier.verify(solved, settings);
      if (!verdict.isValid()) {
        throw new IllegalStateException("the verifier rejects the solution: " + verdict);
      }
    }
  }

  /** Writes the game and its solution, as far as that is asked for. */
  void write(Solution solved, Settings settings) {
    if (game != null) {
      GameFiles.write(solved.game(), game.output(), game.format(), settings);
    }
    if (solution != null && solution.format() == GameFiles.PICTURE) {
      Graphviz.write(solved, solution.output(), settings);
    } else if (solution != null) {
      PgSolver.write(solved, solution.output(), settings);
    }
  }

  /** Writes the JSON fields that say how a result was found. */
  void writeFields(JsonGenerator json, long readNanos, long solveNanos) throws IOException {
    json.writeStringField("algorithm", solver.name());
    if (verifies) {
      json.writeBooleanField("verified", true);
    }
    Stopwatch.writeSeconds(json, readNanos, solveNanos);
  }
}
