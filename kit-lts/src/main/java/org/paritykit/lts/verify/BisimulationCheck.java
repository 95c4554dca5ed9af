package org.paritykit.lts.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Steps;

/** Checks that each state of a graph is strongly or branching bisimilar to its image in another. */
public final class BisimulationCheck {
  private final Graph graph;
  private final int[] images;
  private final Graph quotient;
  private final int hiddenKinds;
  private final Budget budget;

  /** For each step of the quotient, the last bottom component in which it was found. */
  private final int[] foundIn;

  private BisimulationCheck(
      Graph graph, int[] images, Graph quotient, int hiddenKinds, Budget budget) {
    this.graph = graph;
    this.images = images;
    this.quotient = quotient;
    this.hiddenKinds = hiddenKinds;
    this.budget = budget;
    this.foundIn = new int[quotient.transitionCount()];
    Arrays.fill(foundIn, -1);
  }

  /**
   * Throws a {@link Rejection} unless the relation is a bisimulation.
   *
   * @param images for each state that of the quotient, or -1 for one that is in no pair
   * @param quotient with its rows in order
   * @param hiddenKinds the actions below this number are hidden; 0 for a strong bisimulation
   */
  public static void verify(
      Graph graph,
      int[] images,
      Graph quotient,
      int hiddenKinds,
      boolean keepsDivergence,
      Budget budget) {
    BisimulationCheck check = new BisimulationCheck(graph, images, quotient, hiddenKinds, budget);
    Edges inert = check.inertSteps();
    // Each state gets to a bottom component by inert steps, so it can do whatever those can.
    inert.forEachBottom(
        states -> {
          int state = states.getInt(0);
          if (images[state] >= 0) {
            check.requireAllSteps(states);
            if (keepsDivergence && check.loops(images[state]) > 0 && !inert.hasSuccessor(state)) {
              throw new Rejection(state, "cannot diverge as its image does");
            }
          }
        });
    BitSet endless = keepsDivergence ? inert.endless() : new BitSet();
    for (int state = endless.nextSetBit(0); state >= 0; state = endless.nextSetBit(state + 1)) {
      if (check.stepOf(images[state], Steps.TAU, images[state]) < 0) {
        throw new Rejection(state, "diverges, and its image does not");
      }
    }
  }

  /** Returns the hidden steps that keep the image. The image must have each of the others. */
  private Edges inertSteps() {
    Edges inert = new Edges(graph.stateCount);
    for (int state = 0; state < graph.stateCount; state++) {
      budget.spend(1);
      for (int step = graph.first(state); images[state] >= 0 && step < graph.end(state); step++) {
        if (isInert(state, step)) {
          inert.add(state, graph.target(step));
        } else if (imageOf(state, step) < 0) {
          throw new Rejection(state, "has a step that its image lacks");
        }
      }
    }
    return inert;
  }

  private void requireAllSteps(IntArrayList component) {
    int first = component.getInt(0);
    int found = 0;
    for (int index = 0; index < component.size(); index++) {
      int state = component.getInt(index);
      budget.spend(1);
      for (int step = graph.first(state); step < graph.end(state); step++) {
        int image = isInert(state, step) ? -1 : imageOf(state, step);
        if (image >= 0 && foundIn[image] != first) {
          foundIn[image] = first;
          found++;
        }
      }
    }
    int image = images[first];
    if (found != quotient.end(image) - quotient.first(image) - loops(image)) {
      throw new Rejection(first, "lacks a step that its image has");
    }
  }

  private int loops(int image) {
    return hiddenKinds > 0 && stepOf(image, Steps.TAU, image) >= 0 ? 1 : 0;
  }

  private boolean isInert(int state, int step) {
    return graph.action(step) < hiddenKinds && images[graph.target(step)] == images[state];
  }

  private int imageOf(int state, int step) {
    return stepOf(images[state], graph.action(step), images[graph.target(step)]);
  }

  /** Finds a transition of the quotient, or returns -1. */
  private int stepOf(int source, int action, int target) {
    int low = quotient.first(source);
    int high = quotient.end(source);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = quotient.action(middle) - action;
      order = order != 0 ? order : quotient.target(middle) - target;
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return -1;
  }
}
