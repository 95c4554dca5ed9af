package org.paritykit.mucalc;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Search;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.NodeNames;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.proof.Strategy;
import org.paritykit.mucalc.scenario.StuckScenario;
import org.paritykit.mucalc.sets.ProofListing;
import org.paritykit.mucalc.sets.SetTurns;

/**
 * The solved game of one formula on one model. What is read off it later may still extend the
 * product's tables, and so holds the model's lock.
 */
final class Check implements Decision {
  final ModelChecker checker;
  private final Formula formula;
  final Product product;
  final Exploration exploration;
  private final long nanos;

  /** If sets chose the nodes: no trace that proves the verdict has fewer steps than this. */
  final OptionalInt fewestSteps;

  /** The graph may grow afterwards. */
  private final Explored explored;

  /** Whether the formula holds in the states that the model declares but has no row for. */
  private final boolean holdsInOmitted;

  private @Nullable Proof proof;

  /** Builds and solves the game. If there are turns, the sets may end that with their answer. */
  Check(
      ModelChecker checker,
      Formula formula,
      Model model,
      Positions positions,
      @Nullable SetTurns<?> turns,
      long startNanos) {
    this.checker = checker;
    this.formula = formula;
    boolean everyState = checker.coverage == Coverage.ALL_STATES;
    product = new Product(model, positions, everyState, checker.settings);
    exploration =
        checker.coverage == Coverage.VERDICT
            ? Explorer.onTheFly(
                turns == null ? product : turns.watching(product), checker.solver, checker.settings)
            : Explorer.whole(product, checker.solver, checker.settings);
    holdsInOmitted = everyState && model.names().omittedCount() > 0 && holdsInDeadlock();
    fewestSteps = OptionalInt.empty();
    explored = count();
    nanos = System.nanoTime() - startNanos;
  }

  /** Takes the part of a game that a proof on sets comes to. */
  Check(ModelChecker checker, Formula formula, ProofListing.Listed part) {
    this.checker = checker;
    this.formula = formula;
    product = part.product();
    exploration = part.exploration();
    holdsInOmitted = false;
    fewestSteps = OptionalInt.of(part.fewestSteps());
    explored = count();
    nanos = 0;
  }

  private Explored count() {
    Model model = product.model;
    return new Explored(
        BigInteger.valueOf((long) model.stateCount() + model.names().omittedCount()),
        BigInteger.valueOf(model.transitionCount()),
        BigInteger.valueOf(nodeCount()));
  }

  /** Runs the independent verifier. That it rejects a solution is a bug. */
  void verify() {
    if (Verifier.verify(exploration.solution(), checker.settings)
        instanceof Verification.Invalid invalid) {
      throw new IllegalStateException("the verifier rejects the solver's solution: " + invalid);
    }
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public Search search() {
    return exploration.search();
  }

  @Override
  public Explored explored() {
    return explored;
  }

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public Product product() {
    return product;
  }

  @Override
  public Explanation explanation() {
    return proof().explanation();
  }

  @Override
  public Replies replies() {
    return proof().replies();
  }

  @Override
  public Evidence evidence() {
    return proof().evidence();
  }

  @Override
  public Report report(String title, @Nullable StuckScenario stuck) {
    synchronized (product.model.lock()) {
      return Proof.report(
          title,
          product,
          explanation(),
          stuck,
          proof().rows(),
          count(),
          product.model.isComplete());
    }
  }

  @Override
  public boolean holds() {
    return exploration.solution().initialWinner() == Player.EVEN;
  }

  @Override
  public int nodeCount() {
    return exploration.solution().game().nodeCount();
  }

  /** Returns false if no finite run proves the verdict in the explored game. */
  boolean mayHaveTrace() {
    return new Strategy(product, exploration).canEndPlay();
  }

  Proof proof() {
    synchronized (product.model.lock()) {
      if (proof == null) {
        proof = new Proof(this);
      }
      return proof;
    }
  }

  @Override
  public Solution namedSolution() {
    Solution solution = exploration.solution();
    NodeNames names = new NodeNames(product, formula.text());
    Game game = Game.of(solution.game().arena(), 0, names);
    return Solution.of(game, solution.arrays());
  }

  static IllegalStateException lacksAllStates() {
    return new IllegalStateException(
        "satisfying states need a checker withCoverage(Coverage.ALL_STATES)");
  }

  @Override
  public LongStream satisfyingStates() {
    if (checker.coverage != Coverage.ALL_STATES) {
      throw lacksAllStates();
    }
    StateNames names = product.model.names();
    int stateCount = product.model.stateCount();
    BitSet satisfying = new BitSet(stateCount);
    synchronized (product.model.lock()) {
      Choice root = product.choices.initial();
      for (int state = 0; state < stateCount; state++) {
        Player winner = exploration.solution().winner(product.nodes.find(state, root));
        satisfying.set(state, winner == Player.EVEN);
      }
    }
    if (!holdsInOmitted) {
      return satisfying.stream().mapToLong(names::id).sorted();
    }
    IntSet failing = new IntOpenHashSet();
    IntStream.range(0, stateCount)
        .filter(state -> !satisfying.get(state))
        .forEach(state -> failing.add(names.index(state)));
    long firstId = names.id(0) - names.index(0);
    return IntStream.range(0, stateCount + names.omittedCount())
        .filter(index -> !failing.contains(index))
        .mapToLong(index -> firstId + index);
  }

  private boolean holdsInDeadlock() {
    int[] none = {};
    LtsRows deadlock =
        new LtsRows(1, 0, new int[2], none, none, product.model.labelTexts(), StateNames.NONE);
    Product alone =
        new Product(new StoredModel(deadlock), product.positions, false, checker.settings);
    Solution solution = Explorer.onTheFly(alone, checker.solver, checker.settings).solution();
    return solution.initialWinner() == Player.EVEN;
  }
}
