package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.paritykit.model.run.Settings;

/**
 * Rudell's sifting: one variable after another is moved through the order by swaps with its
 * neighbour, and is left where the diagrams were smallest. A swap rewrites nodes in place, so each
 * root keeps its number and its meaning.
 *
 * <p>Until {@link #finish}, a variable is known by the level that it had at the start, which is
 * also what its nodes hold. Its position is its place among the variables that have nodes.
 */
final class Sifting {
  /** A variable turns back once the diagrams have grown by this factor. */
  private static final double MOST_GROWTH = 1.2;

  /**
   * In a diagram that is exponential for its order, each variable that finds its place about halves
   * the nodes. If the first few leave more than this share, the order is not at fault.
   */
  private static final int TRIAL_VARIABLES = 5;

  private static final double TRIAL_SHARE = 0.4;
  private static final long TRIAL_WORK = 1 << 19;

  /**
   * The nodes that swaps may look at: so many for each node, and some that cost next to nothing.
   */
  private static final long WORK_PER_NODE = 60;

  private static final long LEAST_WORK = 1 << 21;

  private final NodeTable table;
  private final Levels levels;
  private final Settings settings;

  /** The level of each position, and the variable that is there now, with its nodes. */
  private final int[] slots;

  private final int[] variables;
  private final IntArrayList[] rows;

  /** For each node, its parents, and one more if it is a root. */
  private int[] references;

  /** What {@link #childrenOf} gave last, and for which variable; -1 once a node has changed. */
  private final BitSet children = new BitSet();

  private int parent = -1;
  private long work;

  /** Takes a table all of whose tests the roots lead to. */
  Sifting(NodeTable table, BitSet roots, Levels levels, Settings settings) {
    this.table = table;
    this.levels = levels;
    this.settings = settings;
    references = new int[table.end()];
    roots.stream().forEach(root -> references[root]++);
    BitSet used = new BitSet();
    for (int node = 0; node < table.end(); node++) {
      if (table.isTest(node)) {
        references[table.low(node)]++;
        references[table.high(node)]++;
        if (table.level(node) < Levels.MOVABLE) {
          used.set(table.level(node));
        }
      }
    }
    slots = used.stream().toArray();
    variables = slots.clone();
    rows = new IntArrayList[slots.length];
    int[] positions = new int[used.length()];
    for (int position = 0; position < slots.length; position++) {
      positions[slots[position]] = position;
      rows[position] = new IntArrayList();
    }
    for (int node = 0; node < table.end(); node++) {
      if (table.isTest(node) && table.level(node) < positions.length) {
        rows[positions[table.level(node)]].add(node);
      }
    }
  }

  /**
   * Returns whether it has made the diagrams so many times smaller. If not, the order is as it was.
   */
  boolean shrink(int gain) {
    int before = table.size();
    long mostWork = LEAST_WORK + WORK_PER_NODE * before;
    IntList candidates = candidates();
    IntArrayList moves = new IntArrayList();
    try {
      boolean isPromising = true;
      for (int index = 0; index < candidates.size() && work < mostWork && isPromising; index++) {
        int from = IntArrayList.wrap(variables).indexOf(slots[candidates.getInt(index)]);
        moves.push(from);
        moves.push(sift(from));
        isPromising =
            index + 1 < TRIAL_VARIABLES || work < TRIAL_WORK || table.size() < TRIAL_SHARE * before;
      }
      boolean hasShrunk = (long) gain * table.size() <= before;
      while (!hasShrunk && !moves.isEmpty()) {
        move(moves.popInt(), moves.popInt());
      }
      return hasShrunk;
    } finally {
      finish();
    }
  }

  /**
   * Returns the positions in the order in which they are tried. First come those after which the
   * diagrams are wider than anywhere above, from the last up; and second among them the last of
   * that block, where the select line of a multiplexer may be. The rest follow, the widest first.
   */
  private IntList candidates() {
    IntArrayList widening = new IntArrayList();
    for (int position = 0, widest = 0; position + 1 < slots.length; position++) {
      widest = Math.max(widest, rows[position].size());
      if (rows[position + 1].size() > widest) {
        widening.add(position);
      }
    }
    IntSet candidates = new IntLinkedOpenHashSet();
    if (!widening.isEmpty()) {
      int last = widening.topInt();
      candidates.add(last);
      while (canSwap(last)) {
        last++;
      }
      candidates.add(last);
    }
    while (!widening.isEmpty()) {
      candidates.add(widening.popInt());
    }
    int[] widestFirst = IntStream.range(0, slots.length).toArray();
    IntArrays.stableSort(widestFirst, (one, other) -> rows[other].size() - rows[one].size());
    candidates.addAll(IntList.of(widestFirst));
    return new IntArrayList(candidates);
  }

  /** Makes some swaps at random. */
  void shuffle(Random random) {
    try {
      for (int count = 1; count < slots.length; count++) {
        int upper = random.nextInt(slots.length - 1);
        if (canSwap(upper)) {
          swap(upper);
        }
      }
    } finally {
      finish();
    }
  }

  /** Moves the variable at a position to the best one, and returns that. */
  private int sift(int start) {
    int best = start;
    int least = table.size();
    int position = start;
    for (int step : new int[] {1, -1}) {
      move(position, start);
      position = start;
      while (canSwap(Math.min(position, position + step))) {
        move(position, position + step);
        position += step;
        if (table.size() < least) {
          least = table.size();
          best = position;
        } else if (table.size() > MOST_GROWTH * least) {
          break;
        }
      }
    }
    move(position, best);
    return best;
  }

  private boolean canSwap(int upper) {
    return upper >= 0
        && upper + 1 < slots.length
        && levels.areInOneBlock(slots[upper], slots[upper + 1]);
  }

  private void move(int from, int to) {
    for (int position = from; position < to; position++) {
      swap(position);
    }
    for (int position = from; position > to; position--) {
      swap(position - 1);
    }
  }

  /** Exchanges the variable at a position with the one below it. */
  private void swap(int upper) {
    int sinking = variables[upper];
    int rising = variables[upper + 1];
    IntArrayList above = rows[upper];
    IntArrayList below = rows[upper + 1];
    spend(1);
    if (childrenOf(upper).get(rising)) {
      spend(above.size() + below.size());
      rewrite(upper, sinking, rising);
      parent = -1;
    } else {
      rows[upper] = below;
      rows[upper + 1] = above;
    }
    variables[upper] = rising;
    variables[upper + 1] = sinking;
  }

  private void spend(int amount) {
    work += amount;
    if (work >> 16 != (work - amount) >> 16) {
      settings.checkpoint("reordering variables", table.size(), 0);
    }
  }

  /** Returns the variables right below the nodes at a position. It passes all others for free. */
  private BitSet childrenOf(int position) {
    if (parent != variables[position]) {
      spend(rows[position].size());
      parent = variables[position];
      children.clear();
      for (int index = 0; index < rows[position].size(); index++) {
        int node = rows[position].getInt(index);
        noteChild(table.level(table.low(node)));
        noteChild(table.level(table.high(node)));
      }
    }
    return children;
  }

  private void noteChild(int variable) {
    if (variable < Levels.MOVABLE) {
      children.set(variable);
    }
  }

  /** Lets the nodes at a position test the next variable first. */
  private void rewrite(int upper, int sinking, int rising) {
    IntArrayList above = rows[upper];
    IntArrayList below = rows[upper + 1];
    IntArrayList sunk = new IntArrayList(above.size());
    IntArrayList risen = new IntArrayList(below.size());
    for (int index = 0; index < above.size(); index++) {
      int node = above.getInt(index);
      int low = table.low(node);
      int high = table.high(node);
      if (table.level(low) != rising && table.level(high) != rising) {
        sunk.add(node);
        continue;
      }
      table.rewrite(
          node,
          rising,
          child(sinking, table.branch(low, rising, false), table.branch(high, rising, false), sunk),
          child(sinking, table.branch(low, rising, true), table.branch(high, rising, true), sunk));
      references[low]--;
      references[high]--;
      risen.add(node);
    }
    // Only these can have lost their last parent: the new nodes point to all that they did.
    for (int index = 0; index < below.size(); index++) {
      int node = below.getInt(index);
      if (references[node] > 0) {
        risen.add(node);
      } else {
        references[table.low(node)]--;
        references[table.high(node)]--;
        table.remove(node);
      }
    }
    rows[upper] = risen;
    rows[upper + 1] = sunk;
  }

  /** Returns a node with one more parent, and adds it to a row if it is new. */
  private int child(int variable, int low, int high, IntArrayList row) {
    int node = low == high ? low : table.find(variable, low, high);
    if (low != high && node == NodeTable.NONE) {
      node = table.add(variable, low, high);
      references = IntArrays.grow(references, node + 1);
      references[low]++;
      references[high]++;
      row.add(node);
    }
    references[node]++;
    return node;
  }

  /** Gives the nodes their new levels. */
  private void finish() {
    int[] targets =
        IntStream.range(0, slots.length == 0 ? 0 : slots[slots.length - 1] + 1).toArray();
    for (int position = 0; position < slots.length; position++) {
      targets[variables[position]] = slots[position];
    }
    table.relabel(targets);
    levels.permute(targets);
  }
}
