package org.paritykit.bes.sets;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.instantiate.Instance;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;
import org.paritykit.symbolic.game.LocationGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.solve.SetSolver;
import org.paritykit.symbolic.turns.Effort;
import org.paritykit.symbolic.verify.SetVerifier;

/** The value of a query, as sets have found it. One thread at a time may use it. */
public final class SetValue {
  private final InstanceSets sets;
  private final SetSolution solution;
  private final LocationGame game;
  private @Nullable ProofInstances proof;

  SetValue(InstanceSets sets, SetSolution solution) {
    this.sets = sets;
    this.solution = solution;
    this.game = (LocationGame) solution.game();
  }

  public boolean value() {
    return solution.winner() == 0;
  }

  /** Says who hears of further work. */
  public void reportTo(Settings settings) {
    game.reportTo(new Effort(settings));
  }

  public BigInteger instancesMet() {
    return deep(() -> game.size(game.at(game.nodes(), sets.positions.ofInstances())));
  }

  /** Counts the instances that have the value, which bounds those of the proof. */
  public BigInteger instancesWon() {
    return deep(() -> game.size(game.at(solution.won(), sets.positions.ofInstances())));
  }

  /** Checks the proof as sets. */
  public void verify() {
    Optional<String> fault = deep(() -> Optional.ofNullable(SetVerifier.fault(solution)));
    if (fault.isPresent()) {
      throw new IllegalStateException("the verifier rejects the proof on sets: " + fault.get());
    }
  }

  /** Solves the game again, and has a solver of single nodes check each step. */
  public void audit(Solver solver, Settings settings) {
    deep(() -> requireNonNull(SetSolver.solve(game, solver, settings)));
  }

  /**
   * Brings the proof back to single instances. The sets only say which to work out; that small game
   * is built from the equations, solved and verified like any other.
   *
   * @return null if the proof has more than so many edges. It can then be asked again for more
   */
  public Instantiation.@Nullable Solved list(long mostEdges, Solver solver, Settings settings) {
    Optional<Set<Instance>> instances =
        deep(
            () -> {
              proof = proof == null ? new ProofInstances(solution, sets) : proof;
              return Optional.ofNullable(proof.upTo(mostEdges, settings));
            });
    if (instances.isEmpty()) {
      return null;
    }
    Instantiation.Solved part =
        Instantiation.part(sets.code, instances.get(), value(), solver, settings);
    Solution listed = part.exploration().solution();
    if (listed.initialWinner().parity() != solution.winner()
        || !Verifier.verify(listed, settings).isValid()) {
      throw new IllegalStateException("the proof on sets does not hold instance by instance");
    }
    return part;
  }

  /** Operations on diagrams recurse through all levels. */
  private <T> T deep(Supplier<T> work) {
    return DeepTask.run(game.levels, "the equations", work);
  }
}
