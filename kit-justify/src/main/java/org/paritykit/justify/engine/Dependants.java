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
    // A single flip is seldom the last, so sweeping for it would only put off the predecessors.
    if (roots.size() > 1 && engine.sweeps.pay(roots.size())) {
      next = sweep(NodeBits.of(roots, 0, directs.length), level, onlyLosers, found);
    } else {
      for (int position = 0; position < roots.size(); position++) {
        cutInto(roots.getInt(position), incoming.predecessors(), found);
        engine.effort.spend(1 + incoming.predecessors().size(roots.getInt(position)));
      }
    }
    searchOn(next, level, onlyLosers, found);
  }

  /** Likewise for so many roots that flip to the winner of a level. */
  void cut(long[] flips, int count, int level, IntArrayList found) {
    if (engine.sweeps.pay(count)) {
      searchOn(sweep(flips, level, true, found), level, true, found);
    } else {
      IntArrayList roots = new IntArrayList(count);
      for (int word = 0; word < flips.length; word++) {
        NodeBits.appendTo(roots, word, flips[word]);
      }
      cut(roots, level, true, found);
    }
  }

  /** Likewise for a list's nodes from an index on, in a game whose edges have been edited. */
  void cut(IntArrayList found, int from, Rows predecessors) {
    for (int next = from; next < found.size(); next++) {
      cutInto(found.getInt(next), predecessors, found);
    }
  }

  private void searchOn(int from, int level, boolean onlyLosers, IntArrayList found) {
    for (int next = from; next < found.size(); ) {
      if (incoming.isBetweenRows() && engine.sweeps.pay(found.size() - next)) {
        next = sweep(NodeBits.of(found, next, directs.length), level, onlyLosers, found);
      } else {
        next = incoming.take(found, next);
        cutBatch(found);
      }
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

  private int sweep(long[] roots, int level, boolean onlyLosers, IntArrayList found) {
    if (sweep == null) {
      sweep = new ResetSweep(engine);
    }
    int first = found.size();
    int next = sweep.find(roots, level, onlyLosers, found);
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
