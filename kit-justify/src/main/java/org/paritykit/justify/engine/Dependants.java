package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that reach some others in the justification, and takes their direct
 * justifications away. It tests the game's edges, the first of the paper's two ways.
 */
final class Dependants {
  private final Engine engine;
  private final int[] directs;
  private final IncomingEdges incoming;
  private @Nullable ResetSweep sweep;

  Dependants(Engine engine) {
    this.engine = engine;
    directs = engine.directs;
    incoming = new IncomingEdges(engine.index, engine.effort);
  }

  /**
   * Appends the justified nodes that reach some unjustified roots, and cuts their edges.
   *
   * @param level is above all roots
   * @param onlyLosers whether no root has the winner of that level as hypothesis
   */
  void cut(IntArrayList roots, int level, boolean onlyLosers, IntArrayList found) {
    int next = found.size();
    if (engine.sweeps.pay(roots.size())) {
      next = sweep(roots, 0, level, onlyLosers, found);
    } else {
      for (int position = 0; position < roots.size(); position++) {
        cutInto(roots.getInt(position), incoming.predecessors(), found);
        engine.effort.spend(1 + incoming.predecessors().size(roots.getInt(position)));
      }
    }
    while (next < found.size()) {
      if (incoming.isBetweenRows() && engine.sweeps.pay(found.size() - next)) {
        next = sweep(found, next, level, onlyLosers, found);
      } else {
        next = incoming.take(found, next);
        cutBatch(found);
      }
    }
  }

  /** Likewise for a list's nodes from an index on, in a game whose edges have been edited. */
  void cut(IntArrayList found, int from, Rows predecessors) {
    for (int next = from; next < found.size(); next++) {
      cutInto(found.getInt(next), predecessors, found);
    }
  }

  private void cutInto(int node, Rows predecessors, IntArrayList found) {
    int count = predecessors.size(node);
    for (int edge = 0; edge < count; edge++) {
      int source = predecessors.get(node, edge);
      if (Direct.uses(directs[source], node)) {
        take(source, found);
      }
    }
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

  private int sweep(
      IntArrayList frontier, int from, int level, boolean onlyLosers, IntArrayList found) {
    if (sweep == null) {
      sweep = new ResetSweep(engine);
    }
    int first = found.size();
    int next = sweep.find(frontier, from, level, onlyLosers, found);
    for (int position = first; position < found.size(); position++) {
      directs[found.getInt(position)] = Direct.NONE;
    }
    return next;
  }

  private void take(int node, IntArrayList found) {
    directs[node] = Direct.NONE;
    found.add(node);
  }
}
