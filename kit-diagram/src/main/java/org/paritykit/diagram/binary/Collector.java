package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.table.OperationCache;
import org.paritykit.model.run.Settings;

/**
 * Decides when garbage is collected and when variables are reordered. Both happen only while no
 * work is under way, so no local variable can hold a node that goes.
 */
final class Collector {
  /** Fewer nodes are not worth the cached results that a collection loses. */
  private static final int FIRST_COLLECTION = 1 << 23;

  /**
   * The new nodes at which a piece of work has swollen, and the same after reordering has helped
   * it.
   */
  private static final int FIRST_SWELLING = 1 << 16;

  private static final int LATER_SWELLING = 1 << 13;

  /** Pieces of work that make so many nodes count as swollen together. */
  private static final int LARGE_WORK = 1 << 15;

  /**
   * How many times more nodes work may make after reordering has never helped it, has stopped
   * helping it, and has just helped it. Each restart wastes what was done, so the first is large.
   */
  private static final int AFTER_FAILURE = 256;

  private static final int AFTER_SETBACK = 6;
  private static final double AFTER_SUCCESS = 1.05;

  /**
   * How many times smaller a new order must make the diagrams. At first only an exponential gain
   * counts: an order that is a little better for some diagrams is often worse for the next.
   */
  private static final int FIRST_GAIN = 8;

  private static final int LATER_GAIN = 2;

  private static final int STRESSED_SWELLING = 16;

  private final NodeTable table;
  private final Levels levels;
  private final OperationCache cache;
  private final Settings settings;
  private final int mostNodes;

  /** Under stress, it picks where work is broken off and how the variables are shuffled. */
  private final @Nullable Random stress;

  private final BitSet kept = new BitSet();
  private boolean isInScope;
  private int nextCollection;
  private int collections;

  /** The nodes that restartable work has made, and how many it may; 0 outside such work. */
  private final IntArrayList young = new IntArrayList();

  private long mostYoung;
  private long swelling = FIRST_SWELLING;
  private long madeByLargeWork;

  /** Breaks off work that has made too many nodes. */
  private static final class Swollen extends RuntimeException {
    private static final long serialVersionUID = 1;

    Swollen() {
      super(null, null, false, false);
    }
  }

  Collector(
      NodeTable table,
      Levels levels,
      OperationCache cache,
      Settings settings,
      int mostNodes,
      boolean isStressed) {
    this.table = table;
    this.levels = levels;
    this.cache = cache;
    this.settings = settings;
    this.mostNodes = mostNodes;
    this.stress = isStressed ? new Random(0) : null;
    planCollection();
  }

  int collections() {
    return collections;
  }

  int keep(int node) {
    if (node > Diagrams.TRUE) {
      kept.set(node);
    }
    return node;
  }

  /** Returns a node for a caller. Outside a scope nothing says when it is done with it. */
  int handOut(int node) {
    return isInScope ? node : keep(node);
  }

  /** Hears of a new node, and may break off the work that has made it. */
  void added(int node) {
    if (mostYoung > 0) {
      young.add(node);
      if (young.size() >= mostYoung) {
        throw new Swollen();
      }
    }
  }

  <T> T scoped(Supplier<T> work) {
    if (isInScope) {
      return work.get();
    }
    collectIfDue();
    return run(work, 0);
  }

  <T> T restartable(Supplier<T> work) {
    if (isInScope) {
      return work.get();
    }
    if (madeByLargeWork >= swelling) {
      // No one piece has swollen, but many have come near it.
      madeByLargeWork = 0;
      young.clear();
      swelling *= reorder(FIRST_GAIN) ? 2 : AFTER_FAILURE;
    }
    collectIfDue();
    if (stress != null) {
      cache.clear();
      new Sifting(table, kept, levels, settings).shuffle(stress);
    }
    long allowed = stress != null ? 1 + stress.nextInt(STRESSED_SWELLING) : allowance(swelling);
    int gain = FIRST_GAIN;
    // The allowance grows each time, so the work ends or meets the limit on nodes.
    for (double least = LATER_SWELLING; ; least *= AFTER_SUCCESS) {
      try {
        T result = run(work, allowed);
        madeByLargeWork += young.size() >= LARGE_WORK ? young.size() : 0;
        return result;
      } catch (Swollen swollen) {
        if (reorder(gain)) {
          gain = LATER_GAIN;
          allowed = allowance((long) least);
        } else if (gain == LATER_GAIN) {
          allowed = allowance(AFTER_SETBACK * allowed);
        } else {
          allowed = allowance(AFTER_FAILURE * allowed);
          swelling = Math.max(swelling, allowed);
        }
      }
    }
  }

  /** Reordering costs as much as all nodes, so work that makes a small share of them goes on. */
  private long allowance(long least) {
    return Math.max(least, table.size());
  }

  private <T> T run(Supplier<T> work, long allowed) {
    young.clear();
    mostYoung = allowed;
    isInScope = true;
    try {
      return work.get();
    } finally {
      isInScope = false;
      mostYoung = 0;
    }
  }

  void reorderKept() {
    if (!isInScope) {
      young.clear();
      reorder(LATER_GAIN);
    }
  }

  /** Sifts the kept diagrams together with those that the swollen work had come to. */
  private boolean reorder(int gain) {
    BitSet roots = new BitSet();
    young.forEach((int node) -> roots.set(node));
    young.forEach(
        (int node) -> {
          if (table.isTest(node)) {
            roots.clear(table.low(node));
            roots.clear(table.high(node));
          }
        });
    roots.or(kept);
    cache.clear();
    collect(roots);
    boolean hasHelped = new Sifting(table, roots, levels, settings).shrink(gain);

    collect(kept);
    return hasHelped;
  }

  private void collectIfDue() {
    if (stress != null || table.size() >= nextCollection) {
      collect(kept);
      cache.sweep(
          (operation, a, b, c, result) ->
              !table.isFreed(a)
                  && !table.isFreed(b)
                  && !table.isFreed(c)
                  && !table.isFreed(result));
    }
  }

  private void collect(BitSet roots) {
    settings.checkpoint("collecting garbage", table.size(), 0);
    collections++;
    table.keepOnly(roots);
    planCollection();
  }

  /** The next comes when the table has doubled, or is halfway to its limit. */
  private void planCollection() {
    int size = table.size();
    int halfway = size + Math.max((mostNodes - size) / 2, size / 8);
    nextCollection =
        Math.min(Math.max(Math.max(FIRST_COLLECTION, nextCollection), 2 * size), halfway);
  }
}
