package org.paritykit.justify.analysis;

import static org.paritykit.justify.engine.NodeState.INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Predecessors;

/** Exact justification levels: for each node, the lowest priority of a parameter it reaches. */
public final class Levels {
  private static final int UNKNOWN = Integer.MAX_VALUE;

  private final View view;
  private final Predecessors predecessors;
  private final int[] levels;

  /** Computes all levels, in linear time. */
  public Levels(View view) {
    this.view = view;
    predecessors = view.index.predecessors();
    levels = new int[view.arena.nodeCount];
    IntArrayList all = new IntArrayList(levels.length);
    for (int node = 0; node < levels.length; node++) {
      levels[node] = UNKNOWN;
      all.add(node);
    }
    compute(all);
  }

  /** Returns a node's level. Level +∞ is {@code State.INFINITY}, whoever wins it. */
  public int of(int node) {
    return levels[node];
  }

  /** Returns the level of a direct justification: the lowest among its successors. */
  public int of(int node, int direct) {
    int lowest = INFINITY;
    for (int edge = 0; edge < Direct.size(view.arena, node, direct); edge++) {
      lowest = Math.min(lowest, levels[Direct.target(view.arena, node, direct, edge)]);
    }
    return lowest;
  }

  /** Returns a level as the game numbers it, with {@code Long.MAX_VALUE} for +∞. */
  public long inGame(int level) {
    return level >= INFINITY ? Long.MAX_VALUE : view.index.gamePriority(level);
  }

  /** Returns the levels of the justified nodes, highest first: the size, in comparable form. */
  public int[] size() {
    IntArrayList size = new IntArrayList();
    for (int node = 0; node < levels.length; node++) {
      if (view.isJustified(node)) {
        size.add(levels[node]);
      }
    }
    return descending(size.toIntArray());
  }

  static int[] descending(int[] levels) {
    IntArrays.unstableSort(levels);
    return IntArrays.reverse(levels);
  }

  /** Follows a step. Only a node that owed its level to a justified one can have changed. */
  public void update(int[] justified, IntList reset) {
    IntArrayList affected = new IntArrayList();
    IntArrayList oldLevels = new IntArrayList();
    for (int position = 0; position < reset.size(); position++) {
      levels[reset.getInt(position)] = view.arena.priorities[reset.getInt(position)];
    }
    for (int node : justified) {
      forget(node, affected, oldLevels);
    }
    for (int next = 0; next < affected.size(); next++) {
      int node = affected.getInt(next);
      for (int edge = predecessors.offsets[node]; edge < predecessors.offsets[node + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (levels[source] == oldLevels.getInt(next) && Direct.uses(view.direct(source), node)) {
          forget(source, affected, oldLevels);
        }
      }
    }
    compute(affected);
  }

  private void forget(int node, IntList affected, IntList oldLevels) {
    affected.add(node);
    oldLevels.add(levels[node]);
    levels[node] = UNKNOWN;
  }

  /** Fills in unknown levels by spreading what is known backwards, lowest level first. */
  private void compute(IntList unknown) {
    int[] nodes = unknown.toIntArray();
    int[] atMost = new int[nodes.length];
    for (int position = 0; position < nodes.length; position++) {
      int node = nodes[position];
      atMost[position] =
          view.isJustified(node) ? of(node, view.direct(node)) : view.arena.priorities[node];
    }
    IntArrays.radixSort(atMost, nodes);
    IntArrayList stack = new IntArrayList();
    for (int position = 0; position < nodes.length; position++) {
      if (levels[nodes[position]] == UNKNOWN) {
        spread(nodes[position], atMost[position], stack);
      }
    }
  }

  private void spread(int start, int level, IntArrayList stack) {
    levels[start] = level;
    stack.push(start);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int edge = predecessors.offsets[node]; edge < predecessors.offsets[node + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (levels[source] == UNKNOWN && Direct.uses(view.direct(source), node)) {
          levels[source] = level;
          stack.push(source);
        }
      }
    }
  }
}
