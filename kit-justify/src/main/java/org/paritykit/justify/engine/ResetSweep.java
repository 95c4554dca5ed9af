package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds by a {@link Sweep} the nodes that reach some others in the justification. */
final class ResetSweep extends Sweep {
  /** The candidates that are justified by all their edges. */
  private final long[] needingAll;

  private int level;

  /** One if the nodes that have the level's winner as hypothesis reach none of the roots. */
  private int sparesWinner;

  ResetSweep(Engine engine) {
    super(engine);
    needingAll = NodeBits.none(arena.nodeCount);
  }

  /**
   * Appends dependants of some roots, which all lie below a level.
   *
   * @return the index of the first that a backward search must go on from
   */
  int find(long[] roots, int level, boolean onlyLosers, IntArrayList found) {
    this.level = level;
    sparesWinner = onlyLosers ? 1 : 0;
    markAll();
    System.arraycopy(roots, 0, members, 0, members.length);
    grow();
    appendEarlier(found);
    int next = found.size();
    appendLatest(found);
    return next;
  }

  @Override
  void mark(int word, int end) {
    int[] states = engine.states;
    int[] directs = engine.directs;
    int level = this.level;
    int limit = Math.min(level, NodeState.INFINITY);
    long open = 0;
    long all = 0;
    for (int node = word << 6; node < end; node++) {
      int state = states[node];
      int direct = directs[node];
      int isBelow = ((state & NodeState.BOUND) - limit & Direct.NONE - direct) >>> 31;
      open = open << 1 | (isBelow & ~(~(state ^ level) & sparesWinner));
      all = all << 1 | direct >>> 31;
    }

    candidates[word] = open << -end;
    needingAll[word] = all << -end;
  }

  @Override
  int test(int word, long[] view, boolean isFirstPass) {
    int[] directs = engine.directs;
    long open = candidates[word];
    for (long due = open & ~needingAll[word]; due != 0; due &= due - 1) {
      long joins = due & -due & NodeBits.test(view, directs[NodeBits.last(word, due)]);
      view[word] |= joins;
    }
    int cost = Long.bitCount(open) + testAllEdges(word, open & needingAll[word], view);
    latest[word] = view[word] & open;
    return cost;
  }

  private int testAllEdges(int word, long nodes, long[] view) {
    int[] offsets = arena.offsets;
    int[] targets = arena.targets;
    int cost = 0;
    for (long due = nodes; due != 0; due &= due - 1) {
      int node = NodeBits.last(word, due);
      int edge = offsets[node];
      int end = offsets[node + 1];
      cost += Sweeps.NODE_COST - edge;
      while (edge < end && NodeBits.test(view, targets[edge]) == 0) {
        edge++;
      }
      cost += edge;
      view[word] |= due & -due & (edge - end) >> 31;
    }
    return cost;
  }
}
