package org.paritykit.justify.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.parallel.Workers;

/**
 * Grows a set of nodes by passes over all candidates, each of which looks at its successors. A pass
 * reads the game in order and looks nodes up in bits that fit the cache, so a node costs a fraction
 * of what it does in a backward search. Games tend to be numbered as they were found, so the last
 * nodes go first.
 *
 * <p>Threads share a pass by blocks. A block sees its own finds and those of all earlier blocks but
 * a fixed number of the most recent, so the result is the same on any number of threads.
 */
abstract class Sweep {
  private static final int BLOCK_WORDS = 32;

  /** Where edges are short, each block that is not seen costs further passes. */
  private static final int LOCAL_BLIND_BLOCKS = 3;

  /** Elsewhere a block may be blind to one in so many, and threads then seldom wait. */
  private static final int SCATTERED_BLIND_FRACTION = 32;

  /** A pass that costs less than this is over before a thread has started. */
  private static final int PARALLEL_COST = 1 << 18;

  final Engine engine;
  final Arena arena;
  final long[] members;
  final long[] candidates;

  /** The candidates that have joined, and those of them that did so in the latest pass. */
  final long[] joined;

  final long[] latest;

  /** For each thread, the members that its block may see. */
  private final long[][] views;

  private final int blocks;
  private final int blindBlocks;
  private long lastCost;

  Sweep(Engine engine) {
    this.engine = engine;
    arena = engine.arena;
    members = NodeBits.none(arena.nodeCount);
    candidates = NodeBits.none(arena.nodeCount);
    joined = NodeBits.none(arena.nodeCount);
    latest = NodeBits.none(arena.nodeCount);
    blocks = (members.length - 1) / BLOCK_WORDS + 1;
    int blind = engine.sweeps.isScattered ? blocks / SCATTERED_BLIND_FRACTION : LOCAL_BLIND_BLOCKS;
    blindBlocks = arena.nodeCount < Slices.PARALLEL_NODES ? 0 : blind;
    views = new long[Math.min(engine.index.threads, blindBlocks + 1)][members.length];
  }

  /** Prepares a word of {@link #candidates} and the other sets, for its nodes up to an end. */
  abstract void mark(int word, int end);

  /**
   * Sets a word of {@link #latest} to its candidates that join, and adds them to the view at once.
   * Returns the cost, as {@link Sweeps} counts it.
   */
  abstract int test(int word, long[] view, boolean isFirstPass);

  /** Hears that a pass is over. */
  void passed() {}

  final void markAll() {
    new Slices() {
      @Override
      protected int run(int from, int to) {
        for (int node = from; node < to; node += Long.SIZE) {
          mark(node >> 6, Math.min(to, node + Long.SIZE));
        }
        return 0;
      }
    }.runAll(arena.nodeCount, engine.index.threads);
    Arrays.fill(joined, 0);
    engine.sweeps.charge(2L * arena.nodeCount, 0);
    lastCost = Long.MAX_VALUE;
  }

  /** Makes passes until none finds a node, or a backward search from the latest is cheaper. */
  final void grow() {
    int found = pass(true);
    while (found > 0 && engine.sweeps.paysAgain(found, lastCost)) {
      found = pass(false);
    }
  }

  /** Tests each candidate once, and returns how many have joined. */
  final int pass(boolean isFirst) {
    Pass pass = new Pass(lastCost < PARALLEL_COST ? 1 : views.length, isFirst);
    pass.runAll();
    for (int word = 0; word < members.length; word++) {
      members[word] |= latest[word];
      joined[word] |= latest[word];
      candidates[word] &= ~latest[word];
    }
    lastCost = pass.cost + members.length;
    engine.sweeps.charge(lastCost, pass.found);
    passed();
    return pass.found;
  }

  /** Appends the nodes that joined before the latest pass, which has seen to their predecessors. */
  final void appendEarlier(IntArrayList list) {
    for (int word = members.length - 1; word >= 0; word--) {
      NodeBits.appendTo(list, word, joined[word] & ~latest[word]);
    }
  }

  /** Appends the others, from which a backward search must go on. */
  final void appendLatest(IntArrayList list) {
    for (int word = members.length - 1; word >= 0; word--) {
      NodeBits.appendTo(list, word, latest[word]);
    }
  }

  private final class Pass extends Workers {
    private final boolean isFirst;
    private final boolean[] isFinished = new boolean[blocks];

    /** For each thread, how many blocks have their finds in its view. */
    private final int[] blocksSeen;

    /** All blocks before this one are finished. */
    private volatile int firstUnfinished;

    long cost;
    int found;

    Pass(int threads, boolean isFirst) {
      super(blocks, threads);
      this.isFirst = isFirst;
      blocksSeen = new int[threads];
      for (int thread = 0; thread < threads; thread++) {
        System.arraycopy(members, 0, views[thread], 0, members.length);
      }
    }

    /** Returns the word after a block's last, which is the first of the block before it. */
    private int end(int block) {
      return Math.max(0, members.length - block * BLOCK_WORDS);
    }

    @Override
    protected void work(int block, int thread) {
      long[] view = views[thread];
      long blockCost = 0;
      int blockFound = 0;
      try {
        catchUp(thread, Math.max(0, block - blindBlocks));
        for (int word = end(block) - 1, first = end(block + 1); word >= first; word--) {
          latest[word] = 0;
          if (candidates[word] != 0) {
            blockCost += test(word, view, isFirst);
            blockFound += Long.bitCount(latest[word]);
          }
        }
        int first = end(block + 1);
        System.arraycopy(members, first, view, first, end(block) - first);
      } finally {
        finish(block, blockCost, blockFound);
      }
    }

    @SuppressWarnings(
        "ThreadPriorityCheck") // The wait is mostly shorter than a wake-up would take.
    private void catchUp(int thread, int visibleBlocks) {
      while (firstUnfinished < visibleBlocks) {
        Thread.yield();
      }
      long[] view = views[thread];
      for (int word = end(visibleBlocks), end = end(blocksSeen[thread]); word < end; word++) {
        view[word] |= latest[word];
      }
      blocksSeen[thread] = visibleBlocks;
    }

    private synchronized void finish(int block, long blockCost, int blockFound) {
      cost += blockCost;
      found += blockFound;
      isFinished[block] = true;
      int next = firstUnfinished;
      while (next < blocks && isFinished[next]) {
        next++;
      }
      firstUnfinished = next;
    }
  }
}
