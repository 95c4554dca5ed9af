package org.paritykit.lts.refine;

import org.jspecify.annotations.Nullable;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.model.parallel.Workers;

/**
 * A quick start for strong bisimilarity. In each round a state's colour becomes a hash of the set
 * of its actions and their targets' colours. Bisimilar states always have the same colour, so a
 * collision only leaves work for the exact refinement. A round needs no sorting and no table, and
 * threads share it.
 */
final class Colouring {
  /** Smaller graphs are refined before this would be compiled. */
  private static final int FEW_TRANSITIONS = 1 << 14;

  private static final int STATES_PER_TASK = 1 << 13;

  /** Rounds go on while each adds at least this share to the colours. */
  private static final int GROWTH_SHARE = 8;

  /** Colours are counted by so many bits of each. */
  private static final int MOST_BITS = 24;

  private final Graph graph;
  private int[] colours;
  private int[] next;

  private Colouring(Graph graph) {
    this.graph = graph;
    this.colours = new int[graph.stateCount];
    this.next = new int[graph.stateCount];
  }

  /** Returns a colour for each state, or null if the graph is too small for that to pay. */
  static int @Nullable [] of(Graph graph, Budget budget) {
    if (graph.transitionCount() < FEW_TRANSITIONS) {
      return null;
    }
    Colouring colouring = new Colouring(graph);
    for (int before = 0, count = 1; count > before + before / GROWTH_SHARE; ) {
      budget.spend(graph.transitionCount());
      colouring.recolour(budget.settings.threads());
      before = count;
      count = colouring.countRoughly();
    }
    return colouring.colours;
  }

  private void recolour(int threads) {
    new Workers((graph.stateCount + STATES_PER_TASK - 1) / STATES_PER_TASK, threads) {
      @Override
      protected void work(int task, int thread) {
        int from = task * STATES_PER_TASK;
        recolour(from, from + Math.min(STATES_PER_TASK, graph.stateCount - from));
      }
    }.runAll();
    int[] old = colours;
    colours = next;
    next = old;
  }

  private void recolour(int from, int to) {
    int[] offsets = graph.offsets;
    int[] actions = graph.actions;
    int[] targets = graph.targets;
    int[] old = colours;
    int[] fresh = next;
    int step = offsets[from];
    for (int state = from; state < to; state++) {
      // Each pair sets two bits, so neither order nor repetition matters.
      long bits = 0;
      for (int end = offsets[state + 1]; step < end; step++) {
        int hash = (old[targets[step]] ^ (actions[step] * 0x2545F491)) * 0x9E3779B1;
        bits |= (1L << (hash >>> 26)) | (1L << (hash >>> 20));
      }
      long mixed = (bits + 1) * 0x9E3779B97F4A7C15L;
      fresh[state] = (int) (((mixed ^ (mixed >>> 32) ^ old[state]) * 0x9E3779B97F4A7C15L) >>> 32);
    }
  }

  private int countRoughly() {
    int bits = Math.min(MOST_BITS, 34 - Integer.numberOfLeadingZeros(colours.length));
    long[] seen = new long[1 + (1 << bits >>> 6)];
    for (int colour : colours) {
      int bit = colour >>> (32 - bits);
      seen[bit >>> 6] |= 1L << bit;
    }
    int count = 0;
    for (long word : seen) {
      count += word == 0 ? 0 : Long.bitCount(word);
    }
    return count;
  }
}
