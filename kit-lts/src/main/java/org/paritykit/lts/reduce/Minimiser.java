package org.paritykit.lts.reduce;

import java.util.Arrays;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.graph.Subsets;
import org.paritykit.lts.refine.Quotient;
import org.paritykit.lts.verify.BisimulationCheck;
import org.paritykit.lts.verify.WeakBisimulationCheck;
import org.paritykit.model.run.Settings;

/**
 * Makes the quotients of one job.
 *
 * @param isBranching whether hidden steps may go unmatched
 * @param verifies whether the verifier sees each quotient
 */
public record Minimiser(
    boolean isBranching, boolean keepsDivergence, boolean verifies, Settings settings) {
  /** Returns the quotient of what some states reach. The first of them becomes state 0. */
  public Quotient of(Graph graph, int... roots) {
    return of(graph, roots, 1);
  }

  /** Takes a graph in which all actions below some number are hidden. */
  Quotient of(Graph graph, int[] roots, int hiddenKinds) {
    Quotient quotient =
        isBranching
            ? Quotient.branching(graph, roots, hiddenKinds, keepsDivergence, settings)
            : Quotient.strong(graph, roots, settings);
    if (verifies) {
      BisimulationCheck.verify(
          graph,
          images(graph, quotient),
          quotient.graph,
          isBranching ? hiddenKinds : 0,
          keepsDivergence,
          verifying());
    }
    return quotient;
  }

  /** Takes a quotient modulo branching bisimilarity further, to weak bisimilarity. */
  public Quotient weak(Graph graph, int... roots) {
    // Without hidden steps there is nothing more to find, and the plain way is quicker.
    Quotient quotient =
        graph.has(Steps.TAU)
            ? Quotient.weak(graph, roots, keepsDivergence, settings)
            : Quotient.strong(graph, roots, settings);
    if (verifies) {
      WeakBisimulationCheck.verify(
          graph, images(graph, quotient), quotient.graph, keepsDivergence, verifying());
    }
    return quotient;
  }

  /** Takes a quotient further, to the smallest deterministic graph with its traces. */
  public Graph deterministic(Graph graph) {
    Graph subsets = Subsets.determinise(graph, isBranching, settings);
    return new Minimiser(false, false, verifies, settings).of(subsets, 0).graph;
  }

  public Budget verifying() {
    return new Budget("verifying", settings);
  }

  private static int[] images(Graph graph, Quotient quotient) {
    int[] images = new int[graph.stateCount];
    Arrays.setAll(images, quotient::stateOf);
    return images;
  }
}
