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

  /** During a sweep, the nodes whose dependants it looks for. */
  private final NodeBits marked;

  Dependants(IndexedArena index, int[] directs, Effort effort, Sweeps sweeps) {
    this.arena = index.arena;
    this.directs = directs;
    this.effort = effort;
    this.sweeps = sweeps;
    marked = new NodeBits(arena.nodeCount);
    incoming = new IncomingEdges(index, effort);
  }

  /** Appends the justified nodes that reach some unjustified roots, and cuts their edges. */
  void cut(IntArrayList roots, IntArrayList found) {
    int next = found.size();
    if (sweeps.pay(roots.size())) {
      sweep(roots, 0, found);
    } else {
      for (int position = 0; position < roots.size(); position++) {
        cutInto(roots.getInt(position), found);
      }
    }
    while (next < found.size()) {
      int end = found.size();
      if (incoming.isBetweenRows() && sweeps.pay(end - next)) {
        sweep(found, next, found);
        next = end;
      } else {
        next = incoming.take(found, next);
        cutBatch(found);
      }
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

  /** Finds the dependants of a list's nodes from an index on, and some of theirs. */
  private void sweep(IntArrayList frontier, int from, IntArrayList found) {
    marked.clear();
    for (int position = from; position < frontier.size(); position++) {
      marked.add(frontier.getInt(position));
    }
    int[] offsets = arena.offsets;
    int edges = 0;
    for (int node = arena.nodeCount - 1; node >= 0; node--) {
      int direct = directs[node];
      boolean depends = direct >= 0 && marked.contains(direct);
      if (direct == Direct.ALL) {
        int edge = marked.find(arena.targets, offsets[node], offsets[node + 1], true);
        edges += edge - offsets[node];
        depends = edge < offsets[node + 1];
      }
      if (depends) {
        marked.add(node);
        take(node, found);
      }
    }
    sweeps.charge(edges);
  }

  private void take(int node, IntArrayList found) {
    directs[node] = Direct.NONE;
    found.add(node);
  }
}
