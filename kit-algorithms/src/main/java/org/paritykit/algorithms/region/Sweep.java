package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeBits;
import org.paritykit.model.graph.Arena;

/**
 * Tries many nodes in one pass. It reads the game in order and looks successors up in a bit set
 * that fits the cache, so a node costs a fraction of what it does in a backward search.
 */
final class Sweep {
  private final Engine engine;
  private final Arena arena;
  private final int mask;

  /** The nodes known to have the level of this sweep, and its winner as hypothesis. */
  private final NodeBits atLevel;

  Sweep(Engine engine, int mask) {
    this.engine = engine;
    this.mask = mask;
    arena = engine.arena;
    atLevel = new NodeBits(arena.nodeCount);
  }

  /** Justifies at a level, and appends, the nodes with a state in a range that allow it. */
  void run(int lowest, int highest, int level, IntArrayList justified) {
    engine.markAtLevel(mask, level, atLevel);
    int[] offsets = arena.offsets;
    int[] targets = arena.targets;
    int edges = 0;
    // Games tend to be numbered as they were found, so the last nodes go first.
    for (int node = arena.nodeCount - 1; node >= 0; node--) {
      int state = engine.state(node) & mask;
      if (state >= lowest && state <= highest) {
        int end = offsets[node + 1];
        boolean chooses = arena.owners[node] == (level & 1);
        int edge = atLevel.find(targets, offsets[node], end, chooses);
        edges += edge - offsets[node];
        if (chooses == (edge < end)) {
          engine.justify(node, chooses ? targets[edge] : Direct.ALL, level);
          atLevel.add(node);
          justified.add(node);
        }
      }
    }
    engine.sweeps.charge(edges);
  }
}
