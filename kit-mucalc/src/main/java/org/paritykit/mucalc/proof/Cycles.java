package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** Tarjan's strongly connected components, without recursion, keeping those that have a cycle. */
final class Cycles {
  /** The component of a vertex that is on no cycle. */
  static final int NONE = -1;

  private static final int FINISHED = Integer.MAX_VALUE;

  private final int[] offsets;
  private final int[] targets;
  private final int[] components;
  private final int[] order;
  private final int[] low;
  private final int[] nextEdge;
  private final BitSet selfLoops = new BitSet();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unfinished = new IntArrayList();
  private int entered;

  private Cycles(int[] offsets, int[] targets) {
    this.offsets = offsets;
    this.targets = targets;
    int count = offsets.length - 1;
    components = new int[count];
    order = new int[count];
    low = new int[count];
    nextEdge = Arrays.copyOf(offsets, count);
    Arrays.fill(components, NONE);
  }

  /** Names each vertex's component by one of its vertices, in the graph without the removed. */
  static int[] components(int[] offsets, int[] targets, BitSet removed) {
    Cycles cycles = new Cycles(offsets, targets);
    for (int vertex = removed.nextSetBit(0); vertex >= 0; vertex = removed.nextSetBit(vertex + 1)) {
      cycles.order[vertex] = FINISHED;
    }
    for (int root = 0; root < cycles.order.length; root++) {
      if (cycles.order[root] == 0) {
        cycles.enter(root);
        while (!cycles.path.isEmpty()) {
          cycles.advance(cycles.path.topInt());
        }
      }
    }
    return cycles.components;
  }

  private void enter(int vertex) {
    order[vertex] = ++entered;
    low[vertex] = entered;
    path.push(vertex);
    unfinished.push(vertex);
  }

  private void advance(int vertex) {
    if (nextEdge[vertex] == offsets[vertex + 1]) {
      leave(vertex);
      return;
    }
    int target = targets[nextEdge[vertex]++];
    if (order[target] == 0) {
      enter(target);
    } else if (target == vertex) {
      selfLoops.set(vertex);
    } else {
      low[vertex] = Math.min(low[vertex], order[target]);
    }
  }

  private void leave(int vertex) {
    path.popInt();
    if (low[vertex] < order[vertex]) {
      low[path.topInt()] = Math.min(low[path.topInt()], low[vertex]);
      return;
    }
    boolean cyclic = unfinished.topInt() != vertex || selfLoops.get(vertex);
    int member;
    do {
      member = unfinished.popInt();
      order[member] = FINISHED;
      components[member] = cyclic ? vertex : NONE;
    } while (member != vertex);
  }
}
