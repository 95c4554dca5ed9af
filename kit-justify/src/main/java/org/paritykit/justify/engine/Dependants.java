package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.model.graph.Arena;

/**
 * Finds the nodes that reach some others in the justification, and takes their direct
 * justifications away. It tests the game's edges, the first of the paper's two ways.
 */
final class Dependants {
  private final Arena arena;
  private final int[] directs;
  private final Effort effort;
  private final Sweeps sweeps;
  private final IncomingEdges incoming;

  /** During sweeps, the roots and what has been found to reach them. */
  private boolean[] marked = {};

  Dependants(IndexedArena index, int[] directs, Effort effort, Sweeps sweeps) {
    this.arena = index.arena;
    this.directs = directs;
    this.effort = effort;
    this.sweeps = sweeps;
    incoming = new IncomingEdges(index, effort);
  }

  /** Appends the justified nodes that reach some unjustified roots, and cuts their edges. */
  void cut(IntArrayList roots, IntArrayList found) {
    int next = found.size();
    if (sweeps.pay(0) && cutBySweeps(roots, found)) {
      return;
    }
    for (int position = 0; position < roots.size(); position++) {
      cutInto(roots.getInt(position), found);
    }
    while (next < found.size()) {
      next = incoming.take(found, next);
      cutBatch(found);
    }
  }

  private void cutInto(int node, IntArrayList found) {
    Predecessors predecessors = incoming.predecessors();
    int[] sources = predecessors.sources;
    int first = predecessors.offsets[node];
    int end = predecessors.offsets[node + 1];
    for (int edge = first; edge < end; edge++) {
      if (Direct.uses(directs[sources[edge]], node)) {
        take(sources[edge], found);
      }
    }
    effort.spend(1 + end - first);
  }

  private void cutBatch(IntArrayList found) {
    int[] sources = incoming.sources;
    int[] targets = incoming.targets;
    int[] directs = this.directs;
    int kept = 0;
    for (int edge = 0, count = incoming.count; edge < count; edge++) {
      int source = sources[edge];
      sources[kept] = source;
      kept += Direct.countUses(directs[source], targets[edge]);
    }
    for (int edge = 0; edge < kept; edge++) {
      if (directs[sources[edge]] != Direct.NONE) {
        take(sources[edge], found);
      }
    }
  }

  /** Returns whether the sweeps found everything before their allowance ran out. */
  private boolean cutBySweeps(IntArrayList roots, IntArrayList found) {
    if (marked.length == 0) {
      marked = new boolean[arena.nodeCount];
    }
    int first = found.size();
    mark(roots, 0, true);
    int before;
    do {
      before = found.size();
      sweep(found);
    } while (found.size() > before && sweeps.pay(0));
    mark(roots, 0, false);
    mark(found, first, false);
    return found.size() == before;
  }

  private void mark(IntArrayList nodes, int from, boolean mark) {
    for (int position = from; position < nodes.size(); position++) {
      marked[nodes.getInt(position)] = mark;
    }
  }

  private void sweep(IntArrayList found) {
    int edges = 0;
    for (int node = 0; node < arena.nodeCount; node++) {
      int direct = directs[node];
      boolean depends = direct >= 0 && marked[direct];
      if (direct == Direct.ALL) {
        int edge = firstMarked(arena.offsets[node], arena.offsets[node + 1]);
        edges += edge - arena.offsets[node];
        depends = edge < arena.offsets[node + 1];
      }
      if (depends) {
        marked[node] = true;
        take(node, found);
      }
    }
    sweeps.charge(edges);
  }

  private int firstMarked(int from, int to) {
    int[] targets = arena.targets;
    boolean[] marked = this.marked;
    int edge = from;
    while (edge < to && !marked[targets[edge]]) {
      edge++;
    }
    return edge;
  }

  private void take(int node, IntArrayList found) {
    directs[node] = Direct.NONE;
    found.add(node);
  }
}
