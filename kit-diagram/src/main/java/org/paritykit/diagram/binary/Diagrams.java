package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Ordered decision diagrams over numbered variables, the lowest on top. A diagram is a number, and
 * equal functions have the same one. Beside true and false, a leaf may hold any number. Nothing is
 * ever freed. The operations recurse once for each variable, and one thread may use them.
 */
public final class Diagrams {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** The variable of a leaf, which comes after all others. */
  public static final int LEAF = Integer.MAX_VALUE;

  /** The nodes that are allowed for each state or edge that an automaton may have. */
  private static final int NODES_PER_UNIT = 8;

  private static final int MOST_NODES = 1 << 28;
  private static final int MOST_CACHED = 1 << 22;
  private static final int CHECKPOINT_MASK = (1 << 15) - 1;

  public final Settings settings;

  /** For each node its variable, its two branches, and the next node with its hash. */
  private int[] nodes = new int[4 << 8];

  private int[] buckets = new int[1 << 8];
  private int count = 2;

  /** The latest results of {@link #choose}, each after its three operands. */
  private int[] cache = new int[4 << 8];

  private int misses;
  private final long mostNodes;

  public Diagrams(Settings settings) {
    this(settings, NODES_PER_UNIT);
  }

  /** Allows another number of nodes for each state or edge that an automaton may have. */
  public Diagrams(Settings settings, int nodesPerUnit) {
    this.mostNodes =
        Math.min(MOST_NODES, (long) nodesPerUnit * settings.limit(Limit.AUTOMATON_SIZE));
    this.settings = settings;
    nodes[4 * FALSE] = LEAF;
    nodes[4 * TRUE] = LEAF;
  }

  /** Returns the refusal of a formula whose automaton outgrows the limit. */
  public LimitException tooLarge() {
    return new LimitException(
        Limit.AUTOMATON_SIZE,
        settings.limit(Limit.AUTOMATON_SIZE),
        "the automaton of the formula is too large");
  }

  /** Lets a long computation be cancelled. */
  public void tick() {
    if ((++misses & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("building an automaton", count, 0);
    }
  }

  public int variable(int node) {
    return nodes[4 * node];
  }

  public int low(int node) {
    return nodes[4 * node + 1];
  }

  public int high(int node) {
    return nodes[4 * node + 2];
  }

  /** Returns a branch for a variable that the node's own does not come before. */
  public int branch(int node, int variable, boolean value) {
    return nodes[4 * node] == variable ? nodes[4 * node + (value ? 2 : 1)] : node;
  }

  public int literal(int variable, boolean value) {
    return value ? node(variable, FALSE, TRUE) : node(variable, TRUE, FALSE);
  }

  /** Returns the leaf that holds a number, which {@link #low} gives back. */
  public int leaf(int number) {
    return stored(LEAF, number, ~number);
  }

  /** Returns the test of a variable that comes before those of both branches. */
  public int node(int variable, int low, int high) {
    return low == high ? low : stored(variable, low, high);
  }

  private int stored(int variable, int low, int high) {
    int bucket = hash(variable, low, high) & (buckets.length - 1);
    for (int node = buckets[bucket]; node != 0; node = nodes[4 * node + 3]) {
      if (nodes[4 * node + 1] == low
          && nodes[4 * node + 2] == high
          && nodes[4 * node] == variable) {
        return node;
      }
    }
    if (count == buckets.length) {
      grow();
      return stored(variable, low, high);
    }
    nodes[4 * count] = variable;
    nodes[4 * count + 1] = low;
    nodes[4 * count + 2] = high;
    nodes[4 * count + 3] = buckets[bucket];
    buckets[bucket] = count;
    return count++;
  }

  private static int hash(int first, int second, int third) {
    long mixed = (first * 0x9e3779b97f4a7c15L + second) * 0xd6e8feb86659fd93L + third;
    return (int) (((mixed ^ (mixed >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32);
  }

  private void grow() {
    if (count >= mostNodes) {
      throw tooLarge();
    }
    nodes = Arrays.copyOf(nodes, 8 * count);
    buckets = new int[2 * count];
    for (int node = 2; node < count; node++) {
      int bucket = hash(variable(node), low(node), high(node)) & (buckets.length - 1);
      nodes[4 * node + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
    if (buckets.length <= MOST_CACHED) {
      cache = new int[4 * buckets.length];
    }
  }

  /** Returns "if condition then one else other". The two may have any leaves. */
  public int choose(int condition, int one, int other) {
    int then = one == condition ? TRUE : one;
    int otherwise = other == condition ? FALSE : other;
    if (condition <= TRUE || then == otherwise) {
      return condition == FALSE ? otherwise : then;
    }
    if (then == TRUE && otherwise == FALSE) {
      return condition;
    }
    int hash = 4 * hash(condition, then, otherwise);
    int entry = hash & (cache.length - 1);
    if (cache[entry] == condition && cache[entry + 1] == then && cache[entry + 2] == otherwise) {
      return cache[entry + 3];
    }
    tick();
    int top = Math.min(nodes[4 * condition], Math.min(nodes[4 * then], nodes[4 * otherwise]));
    int low =
        choose(
            branch(condition, top, false), branch(then, top, false), branch(otherwise, top, false));
    int high =
        choose(branch(condition, top, true), branch(then, top, true), branch(otherwise, top, true));
    int result = node(top, low, high);
    entry = hash & (cache.length - 1);
    cache[entry] = condition;
    cache[entry + 1] = then;
    cache[entry + 2] = otherwise;
    cache[entry + 3] = result;
    return result;
  }

  public int not(int set) {
    return choose(set, FALSE, TRUE);
  }

  public int and(int one, int other) {
    return choose(Math.min(one, other), Math.max(one, other), FALSE);
  }

  public int or(int one, int other) {
    return choose(Math.min(one, other), TRUE, Math.max(one, other));
  }

  public int without(int set, int removed) {
    return choose(removed, FALSE, set);
  }

  public boolean implies(int condition, int then) {
    return condition == then || choose(condition, then, TRUE) == TRUE;
  }

  /** Returns the node that a letter leads to among those whose variable is at least a bound. */
  public int follow(int root, BitSet letter, int bound) {
    int node = root;
    while (variable(node) < bound) {
      node = letter.get(variable(node)) ? high(node) : low(node);
    }
    return node;
  }

  /** Returns each such node that some letter leads to, with the set of those letters. */
  public Int2IntMap split(int root, int bound) {
    Int2IntMap ends = new Int2IntLinkedOpenHashMap();
    Int2IntMap inner = new Int2IntOpenHashMap();
    LongHeapPriorityQueue byVariable = new LongHeapPriorityQueue();
    (variable(root) < bound ? inner : ends).put(root, TRUE);
    byVariable.enqueue((long) variable(root) << 32 | root);
    while (!byVariable.isEmpty() && !inner.isEmpty()) {
      int node = (int) byVariable.dequeueLong();
      int letters = inner.remove(node);
      for (int side = 0; side < 2; side++) {
        int next = side == 0 ? low(node) : high(node);
        Int2IntMap reached = variable(next) < bound ? inner : ends;
        int more = and(letters, literal(variable(node), side == 1));
        if (reached.put(next, or(reached.get(next), more)) == FALSE && variable(next) < bound) {
          byVariable.enqueue((long) variable(next) << 32 | next);
        }
      }
    }
    return ends;
  }
}
