package org.paritykit.bench.kernels;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bes.EquationSystem;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.Coverage;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;

/** Each phase of a job on its own. The parameters name the input files. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class KernelBenchmarks {
  @Param("")
  public String gameFile = "";

  @Param("")
  public String systemFile = "";

  @Param("")
  public String modelFile = "";

  @Param("")
  public String formulaFile = "";

  @Benchmark
  public Game readGame() {
    return PgSolver.readGame(Path.of(gameFile));
  }

  @Benchmark
  public Lts readModel() {
    return Lts.read(Path.of(modelFile));
  }

  @Benchmark
  public EquationSystem<String> readSystem() {
    return EquationSystem.read(Path.of(systemFile));
  }

  @Benchmark
  public Predecessors predecessors(SolvedGame input) {
    return new IndexedArena(input.solution.game().arena(), Settings.defaults().threads())
        .predecessors();
  }

  @Benchmark
  public Solution solve(SolvedGame input) {
    return Solvers.auto().solve(input.solution.game());
  }

  @Benchmark
  public Verification verify(SolvedGame input) {
    return Verifier.verify(input.solution);
  }

  @Benchmark
  public CheckResult product(SolvedCheck input) {
    return input.withoutSolving.check(input.model, input.formula);
  }

  /** The game and its solution. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init") // JMH calls the setup method first.
  public static class SolvedGame {
    Solution solution;

    @Setup
    public void solve(KernelBenchmarks files) {
      solution = Solvers.auto().solve(files.readGame());
    }
  }

  /** A check whose solver has the answer ready, so that only building the game is left. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init") // JMH calls the setup method first.
  public static class SolvedCheck {
    Lts model;
    Formula formula;
    ModelChecker withoutSolving;

    @Setup
    public void solve(KernelBenchmarks files) {
      model = files.readModel();
      formula = Formula.read(Input.of(Path.of(files.formulaFile)));
      Solution known =
          ModelChecker.using(Solvers.auto())
              .withCoverage(Coverage.WHOLE_GAME)
              .check(model, formula)
              .solution();
      withoutSolving =
          ModelChecker.using((game, settings) -> known).withCoverage(Coverage.WHOLE_GAME);
    }
  }
}
