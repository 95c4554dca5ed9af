package org.paritykit.lts.compare;

import static com.google.common.base.Preconditions.checkState;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.BisimulationDistinguisher;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.TraceModel;
import org.paritykit.lts.reduce.Minimiser;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.lts.refine.Observer;
import org.paritykit.lts.refine.Quotient;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solver;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.Settings;

/**
 * Compares two models. While either is still on the way to its quotient, a search on the fly gets a
 * turn of the same length, so that a shallow difference is found however large the models are.
 */
public final class ComparisonJob {
  /** A search may look at so many transitions in any case. */
  private static final int LEAST_WORK = 4096;

  /** Beyond that, at as many as have been found, or at this share if they are a whole model's. */
  private static final int SHARE_OF_WHOLE = 16;

  /** A search that can only refute gets this share of that. */
  private static final int SHARE_TO_REFUTE = 4;

  public final Actions alphabet = new Actions();
  public final Operand first;
  public final Operand second;
  private final Criterion criterion;
  private final Solver solver;
  private final Minimiser minimiser;
  private long nodes;

  /** Takes a solver for the games of simulation, and whether a relation that holds is verified. */
  public ComparisonJob(
      Source first,
      Source second,
      Criterion criterion,
      Solver solver,
      boolean verifies,
      Settings settings) {
    this.criterion = criterion;
    this.solver = solver;
    this.minimiser = criterion.minimiser(verifies, settings);
    this.first = new Operand(first, alphabet, minimiser);
    this.second = new Operand(second, alphabet, minimiser);
  }

  /**
   * Returns null if the models are related. Otherwise it returns what finds a property that the
   * first has and the second lacks, since that may take longer than the verdict.
   */
  public @Nullable Supplier<Property> difference() {
    Graph one = null;
    Graph other = null;
    while (one == null || other == null) {
      long states = first.explore();
      second.explore();
      try {
        Supplier<Property> found = onTheFly(states);
        if (found != null || !(criterion instanceof Criterion.Bisimilarity)) {
          return found;
        }
      } catch (Budget.Spent undecided) {
        // The next turn is longer.
      }
      first.reduce();
      second.reduce();
      one = first.quotient();
      other = second.quotient();
    }
    return byQuotients(one, other);
  }

  /**
   * Returns the states and transitions of both models that are known, and the last game's nodes.
   */
  public Tally explored() {
    Model one = first.original.model;
    Model other = second.original.model;
    Tally tally = new Tally();
    tally.states = (long) one.stateCount() + other.stateCount();
    tally.transitions = (long) one.transitionCount() + other.transitionCount();
    tally.nodes = nodes;
    return tally;
  }

  /** Tells whether the relation overlooks hidden steps. */
  public boolean isWeak() {
    return minimiser.isBranching();
  }

  /** Throws unless the verifier agrees that two graphs have the same traces from state 0. */
  public static void verifySameTraces(Graph one, Graph other, TraceModel model, Budget budget) {
    for (boolean forwards : new boolean[] {true, false}) {
      Inclusion inclusion =
          new Inclusion(
              new Rooted(forwards ? one : other, 0),
              new Rooted(forwards ? other : one, 0),
              model,
              budget);
      checkState(inclusion.counterexample() == null, "the reduced model has other traces");
      inclusion.verify(budget);
    }
  }

  /** For a bisimilarity, null only says that no difference has been found. */
  private @Nullable Supplier<Property> onTheFly(long states) {
    long work =
        (workFor(first) + workFor(second))
            / (criterion instanceof Criterion.Bisimilarity ? SHARE_TO_REFUTE : 1);
    Budget budget = new Budget("comparing", LEAST_WORK + work, minimiser.settings());
    if (!(criterion instanceof Criterion.Bisimilarity bisimilarity)) {
      return search(criterion, first.smallest(), second.smallest(), budget);
    }
    // Refinement gives a formula of less depth, so small models wait for that.
    boolean waits =
        states < Operand.FEW_STATES || (first.knowsAllActions() && second.knowsAllActions());
    return waits
        ? null
        : search(bisimilarity.implied(), first.smallest(), second.smallest(), budget);
  }

  private static long workFor(Operand operand) {
    return operand.original.model.transitionCount()
        / (operand.knowsAllActions() ? SHARE_OF_WHOLE : 1);
  }

  private @Nullable Supplier<Property> byQuotients(Graph one, Graph other) {
    Quotient both = minimiser.of(one.beside(other), 0, one.stateCount);
    int root = both.stateOf(one.stateCount);
    Budget budget = new Budget("comparing", minimiser.settings());
    if (root == 0) {
      return null;
    }
    if (!(criterion instanceof Criterion.Bisimilarity bisimilarity)) {
      return search(criterion, new Rooted(both.graph, 0), new Rooted(both.graph, root), budget);
    }
    if (bisimilarity.observer() == Observer.WEAK
        && minimiser.weak(both.graph, 0, root).stateOf(root) == 0) {
      return null;
    }
    return () ->
        BisimulationDistinguisher.between(
            both.graph,
            0,
            root,
            bisimilarity.observer(),
            bisimilarity.keepsDivergence(),
            explaining());
  }

  private @Nullable Supplier<Property> search(
      Criterion sought, Rooted one, Rooted other, Budget budget) {
    boolean bothWays =
        sought instanceof Criterion.Traces traces
            ? traces.bothWays()
            : ((Criterion.Similarity) sought).bothWays();
    if (!bothWays) {
      return oneWay(sought, one, other, budget);
    }
    // The way back gets its turn even if the way there does not end.
    Budget.Spent unfinished = null;
    try {
      Supplier<Property> there = oneWay(sought, one, other, budget.fresh());
      if (there != null) {
        return there;
      }
    } catch (Budget.Spent spent) {
      unfinished = spent;
    }
    Supplier<Property> back = oneWay(sought, other, one, budget);
    if (back == null && unfinished != null) {
      throw unfinished;
    }
    return back == null ? null : () -> back.get().negated();
  }

  private @Nullable Supplier<Property> oneWay(
      Criterion sought, Rooted one, Rooted other, Budget budget) {
    boolean verifies = minimiser.verifies() && sought.equals(criterion);
    if (sought instanceof Criterion.Traces traces) {
      Inclusion inclusion = new Inclusion(one, other, traces.model(), budget);
      Property found = inclusion.counterexample();
      if (found == null && verifies) {
        inclusion.verify(minimiser.verifying());
      }
      return found == null ? null : () -> found;
    }
    SimulationGame game =
        new SimulationGame(one, other, ((Criterion.Similarity) sought).isReady(), budget);
    Exploration solved = Explorer.onTheFly(game, solver, minimiser.settings());
    nodes = game.states.size();
    if (solved.solution().initialWinner() == Player.ODD) {
      return () ->
          new SimulationDistinguisher(game, solved, explaining())
              .distinguish(one.root(), other.root());
    }
    if (verifies) {
      game.verify(solved, minimiser.verifying());
    }
    return null;
  }

  private Budget explaining() {
    return new Budget("explaining", minimiser.settings());
  }
}
