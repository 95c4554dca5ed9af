package org.paritykit.lts;

import java.util.Locale;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.compare.Criterion;
import org.paritykit.lts.compare.Doubts;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.TraceModel;
import org.paritykit.lts.reduce.Minimiser;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.lts.refine.Observer;
import org.paritykit.model.Internal;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/** A sense in which two models behave alike. */
public enum Equivalence implements Relation {
  /** Strong bisimilarity: each matches every step of the other, a hidden one too. */
  BISIM,
  /** Branching bisimilarity: a hidden step that changes nothing needs no match. */
  BRANCHING_BISIM,
  /** The same, and only both or neither can take such steps for ever. */
  DPBRANCHING_BISIM,
  /** Weak bisimilarity: a step may be matched with any hidden steps before and after it. */
  WEAK_BISIM,
  /** The same, and a cycle of hidden steps is matched by one. */
  DPWEAK_BISIM,
  /** They have the same traces. */
  TRACE,
  /** They have the same traces once hidden steps are left out. */
  WEAK_TRACE,
  /** Each simulates the other. Only for comparing. */
  SIM,
  /** Each simulates the other, by states that have the same actions. Only for comparing. */
  READY_SIM;

  /**
   * {@return the equivalent model with the fewest states} For traces, it is the smallest
   * deterministic one. It starts in state 0.
   *
   * @param model any model
   * @throws UnsupportedOperationException for {@link #SIM} and {@link #READY_SIM}
   * @throws org.paritykit.model.run.LimitException if a determinisation grows too large
   */
  public Lts reduce(Lts model) {
    return reduce(model, Settings.defaults());
  }

  /**
   * {@return the equivalent model with the fewest states} See {@link #reduce(Lts)}.
   *
   * @param model any model
   * @param settings the limits, and who hears of progress
   */
  public Lts reduce(Lts model, Settings settings) {
    return reduce(new Source(model, "the model"), false, settings);
  }

  /**
   * {@return the smallest model that is equivalent to a specification} See {@link #reduce(Lts)}.
   * Its parts are reduced before they are put together where that is less work, so the graph may
   * stay largely unexplored.
   *
   * @param graph the specification's state space
   * @param settings the limits, and who hears of progress
   * @throws org.paritykit.model.run.InputException if the specification has a value that does not
   *     reduce or a sum without a bound
   */
  public Lts reduce(StateGraph graph, Settings settings) {
    return reduce(new Source(graph, "the model"), false, settings);
  }

  /**
   * Reduces any model, and perhaps has the verifier check that the result is equivalent.
   *
   * @hidden
   */
  @Internal
  public Lts reduce(Source source, boolean verifies, Settings settings) {
    if (this == SIM || this == READY_SIM) {
      throw new UnsupportedOperationException(
          "models are compared by " + this + ", but not reduced");
    }
    Minimiser minimiser = criterion().minimiser(verifies, settings);
    Actions alphabet = new Actions();
    Operand operand = new Operand(source, alphabet, minimiser);
    if (minimiser.isBranching()) {
      Doubts.ofHiddenLabel(operand, settings);
    }
    Graph quotient = operand.finish();
    Graph least = quotient;
    if (this == WEAK_BISIM || this == DPWEAK_BISIM) {
      least = minimiser.weak(quotient, 0).graph;
    } else if (criterion() instanceof Criterion.Traces traces) {
      least = minimiser.deterministic(quotient);
      if (verifies) {
        ComparisonJob.verifySameTraces(quotient, least, traces.model(), minimiser.verifying());
      }
    }
    return Lts.of(least.toRows(alphabet, operand.original.model.hiddenLabel()));
  }

  Criterion criterion() {
    return switch (this) {
      case BISIM -> new Criterion.Bisimilarity(Observer.STRONG, false);
      case BRANCHING_BISIM, DPBRANCHING_BISIM ->
          new Criterion.Bisimilarity(Observer.BRANCHING, this == DPBRANCHING_BISIM);
      case WEAK_BISIM, DPWEAK_BISIM ->
          new Criterion.Bisimilarity(Observer.WEAK, this == DPWEAK_BISIM);
      case TRACE -> new Criterion.Traces(TraceModel.TRACES, true);
      case WEAK_TRACE -> new Criterion.Traces(TraceModel.WEAK_TRACES, true);
      case SIM, READY_SIM -> new Criterion.Similarity(this == READY_SIM, true);
    };
  }

  /** Returns the name as the command line spells it, such as {@code branching-bisim}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
