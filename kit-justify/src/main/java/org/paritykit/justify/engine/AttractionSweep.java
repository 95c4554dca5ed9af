package org.paritykit.justify.engine;

import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds by a {@link Sweep} the nodes that are justifiable at a level, one after another, and has
 * the engine justify them all at once. A node counts as having the level if its masked state does.
 */
public final class AttractionSweep extends Sweep {
  /** For a node that joins by one edge, where that leads. For another, its latest way out. */
  private final int[] successors;

  /** The nodes that Odd owns. */
  private final long[] odds;

  private int mask;
  private int level;

  /** Candidates have a masked state in this range. */
  private int lowest;

  private int limit;

  /** One where the loser's justified nodes are candidates, since the flips may reset them. */
  private int expectsResets;

  AttractionSweep(Engine engine) {
    super(engine);
    successors = new int[arena.nodeCount];
    odds = NodeBits.none(arena.nodeCount);
    new Slices() {
      @Override
      protected int run(int from, int to) {
        for (int node = from; node < to; node++) {
          odds[node >> 6] |= (long) arena.owners[node] << ~node;
        }
        return 0;
      }
    }.runAll(arena.nodeCount, engine.index.threads);
  }

  /**
   * Justifies nodes below a level, and appends some: those from which a backward search must go on
   * and, before them if {@code listsAll}, the others.
   *
   * @return the index of the first that the search must go on from
   */
  public int attract(int mask, int level, IntArrayList justified, boolean listsAll) {
    start(mask, level, 0, Math.min(level, NodeState.INFINITY));
    grow();
    justifyJoined();
    if (listsAll) {
      appendEarlier(justified);
    }
    int next = justified.size();
    appendLatest(justified);
    return next;
  }

  /** Justifies the parameters of a priority that are justifiable at that level. */
  public void justifyParameters(int mask, int priority) {
    start(mask, priority, priority, priority + 1);
    pass(true);
    justifyJoined();
  }

  private void start(int mask, int level, int lowest, int limit) {
    this.mask = mask;
    this.level = level;
    this.lowest = lowest;
    this.limit = limit;
    expectsResets = engine.mayResetBelow(level) ? 1 : 0;
    markAll();
  }

  @Override
  void mark(int word, int end) {
    int[] states = engine.states;

    int mask = this.mask;
    int level = this.level;
    long atLevel = 0;
    long open = 0;

    for (int node = word << 6; node < end; node++) {
      int state = states[node];
      state &= mask & ~(((state ^ level) & expectsResets) * NodeState.JUSTIFIED);
      int above = state - level;
      atLevel = atLevel << 1 | (~(above >>> 31 | above) & 1);
      open = open << 1 | ((state - limit) & ~(state - lowest)) >>> 31;
    }
    members[word] = atLevel << -end;
    candidates[word] = open << -end;
  }

  @Override
  int test(int word, long[] view, boolean isFirstPass) {
    int[] offsets = arena.offsets;
    int[] targets = arena.targets;
    long open = candidates[word];
    long others = NodeBits.ownedByLoser(odds[word], level);
    long due = isFirstPass ? open : open & ~stillEscaping(word, open & others, view);
    long joining = 0;
    int cost = Long.bitCount(open);
    for (; due != 0; due &= due - 1) {
      int node = NodeBits.last(word, due);
      // The winner looks for a member, the loser for a node that is none.
      long isLosers = others << node >> 63;
      int edge = offsets[node];
      int end = offsets[node + 1];
      int target;
      cost += Sweeps.NODE_COST - edge;
      do {
        target = targets[edge];
      } while ((view[target >> 6] << target ^ isLosers) >= 0 && ++edge < end);
      cost += edge;
      successors[node] = target;
      long joins = due & -due & ((edge - end) >> 31 ^ isLosers);
      view[word] |= joins;
      joining |= joins;
    }
    latest[word] = joining;
    return cost;
  }

  private long stillEscaping(int word, long nodes, long[] view) {
    int[] successors = this.successors;
    long escaping = 0;
    for (long rest = nodes; rest != 0; rest &= rest - 1) {
      escaping |= rest & -rest & ~NodeBits.test(view, successors[NodeBits.last(word, rest)]);
    }
    return escaping;
  }

  /** An observer is told of single steps, in the order in which the pass has found them. */
  @Override
  void passed() {
    if (engine.isObserved()) {
      IntArrayList nodes = new IntArrayList();
      appendLatest(nodes);
      for (int position = 0; position < nodes.size(); position++) {
        int node = nodes.getInt(position);
        engine.justify(
            node, arena.owners[node] == (level & 1) ? successors[node] : Direct.ALL, level);
      }
    }
  }

  private void justifyJoined() {
    if (!engine.isObserved()) {
      ManySteps steps = new ManySteps(engine, joined, level);
      // Only a candidate that has not joined can be reset.
      if (expectsResets == 1 && (engine.usesLargestResets() || NodeBits.count(candidates) > 0)) {
        steps.resetForFlips();
      }
      steps.assign(odds, successors);
    }
  }
}
