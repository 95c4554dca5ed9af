package org.paritykit.lts.refine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.graph.Acyclic;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.GraphBuilder;
import org.paritykit.lts.graph.Steps;
import org.paritykit.model.run.Settings;

/** A graph with one state for each block of another that can be reached, numbered breadth first. */
public final class Quotient {
  public final Graph graph;
  private final int[] blockOf;
  private final int[] numbers;

  /** What became of each state before it got a block, or null if it stayed itself. */
  private final int @Nullable [] merged;

  private Quotient(Graph graph, int[] blockOf, int[] numbers, int @Nullable [] merged) {
    this.graph = graph;
    this.blockOf = blockOf;
    this.numbers = numbers;
    this.merged = merged;
  }

  /** Returns the quotient modulo strong bisimilarity. The first root becomes state 0. */
  public static Quotient strong(Graph graph, int[] roots, Settings settings) {
    Budget budget = new Budget("reducing", settings);
    int[] blockOf = Refinement.blocks(graph, 0, budget);
    return of(graph, blockOf, null, roots, 0, true, budget);
  }

  /**
   * Returns the quotient modulo branching bisimilarity. The first root becomes state 0.
   *
   * @param hiddenKinds the actions below this number are hidden. Any of them can be inert, and one
   *     that is not is matched only by itself
   */
  public static Quotient branching(
      Graph graph, int[] roots, int hiddenKinds, boolean keepsDivergence, Settings settings) {
    Budget budget = new Budget("reducing", settings);
    Acyclic acyclic = Acyclic.of(graph, hiddenKinds, keepsDivergence, budget);
    int[] blockOf = Refinement.blocks(acyclic.graph(), hiddenKinds, budget);
    return of(acyclic.graph(), blockOf, acyclic.stateOf(), roots, hiddenKinds, true, budget);
  }

  /** Returns the quotient modulo weak bisimilarity, without transitions that others imply. */
  public static Quotient weak(
      Graph graph, int[] roots, boolean keepsDivergence, Settings settings) {
    Budget budget = new Budget("reducing", settings);
    Acyclic acyclic = Acyclic.of(graph, 1, keepsDivergence, budget);
    Levels levels = new Levels(acyclic.graph(), Observer.WEAK, budget);
    levels.refineFully();
    Quotient all = of(acyclic.graph(), levels.blocks(), acyclic.stateOf(), roots, 1, false, budget);
    return new Quotient(
        Shortcuts.removedFrom(all.graph, budget), all.blockOf, all.numbers, all.merged);
  }

  /** Returns the state that one of the original graph has become, or -1 if no root reaches it. */
  public int stateOf(int original) {
    return numbers[blockOf[merged == null ? original : merged[original]]];
  }

  /**
   * Takes whether each block's lowest state has all its transitions, as one without inert steps.
   */
  private static Quotient of(
      Graph graph,
      int[] blockOf,
      int @Nullable [] merged,
      int[] roots,
      int hiddenKinds,
      boolean lowestHasAll,
      Budget budget) {
    int blockCount = 0;
    for (int block : blockOf) {
      blockCount = block >= blockCount ? block + 1 : blockCount;
    }
    int[] lowest = new int[blockCount];
    int[] nextInBlock = new int[lowestHasAll ? 0 : blockOf.length];
    Arrays.fill(lowest, -1);
    for (int state = blockOf.length - 1; state >= 0; state--) {
      if (!lowestHasAll) {
        nextInBlock[state] = lowest[blockOf[state]];
      }
      lowest[blockOf[state]] = state;
    }
    int[] numbers = new int[blockCount];
    Arrays.fill(numbers, -1);
    IntArrayList found = new IntArrayList(blockCount);
    for (int root : roots) {
      number(blockOf[merged == null ? root : merged[root]], numbers, found);
    }
    GraphBuilder builder = new GraphBuilder();
    for (int next = 0; next < found.size(); next++) {
      int block = found.getInt(next);
      for (int state = lowest[block]; state >= 0; state = lowestHasAll ? -1 : nextInBlock[state]) {
        budget.spend(1);
        for (int step = graph.offsets[state]; step < graph.offsets[state + 1]; step++) {
          int action = graph.actions[step];
          int target = blockOf[graph.targets[step]];
          if (action >= hiddenKinds || target != block) {
            builder.add(
                action == Graph.DIVERGENCE ? Steps.TAU : action, number(target, numbers, found));
          }
        }
      }
      builder.endState();
    }
    return new Quotient(builder.build(), blockOf, numbers, merged);
  }

  private static int number(int block, int[] numbers, IntArrayList found) {
    if (numbers[block] < 0) {
      numbers[block] = found.size();
      found.add(block);
    }
    return numbers[block];
  }
}
