package org.paritykit.diagram.binary;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.paritykit.diagram.table.OperationCache;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Reduced ordered decision diagrams over numbered variables. A diagram is a number, and equal
 * functions have the same one. Beside true and false, a leaf may hold any number. The operations
 * recurse once for each variable, and one thread may use them.
 *
 * <p><b>Garbage.</b> Leaves stay valid for ever, and so does every diagram that is obtained outside
 * a scope, so code that opens none has nothing to mind. What is obtained within {@link #scoped} or
 * {@link #restartable} is valid until that work ends, unless it is passed to {@link #keep}.
 *
 * <p><b>Order.</b> Variables start in the order of their numbers, the lowest on top, and only
 * {@link #arrange}, {@link #reorder} and {@link #restartable} change that. A diagram keeps its
 * number and its meaning then, but may get another top variable and other branches.
 */
public final class Diagrams {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** The variable of a leaf, which comes after all others. */
  public static final int LEAF = Integer.MAX_VALUE;

  /**
   * A system property for tests. While it is true, new instances collect garbage, reorder and
   * restart work at every chance, and throw at every use of a freed diagram.
   */
  public static final String STRESS = "paritykit.diagram.stress";

  /** The nodes that are allowed for each state or edge that an automaton may have. */
  private static final int NODES_PER_UNIT = 8;

  private static final int LEAST_NODES = 1 << 8;
  private static final int MOST_NODES = 3 << 26;
  private static final int LEAST_CACHED = 1 << 13;
  static final int MOST_CACHED = 1 << 22;
  private static final int CHECKPOINT_MASK = (1 << 15) - 1;

  /** Operations in the cache, all of whose operands and results are nodes. */
  private static final int CHOOSE = 1;

  private static final int MEETS_TRUE = 2;
  private static final int MEETS_FALSE = 3;
  private static final int RESTRICT = 4;
  private static final int EXISTS = 5;

  public final Settings settings;

  final NodeTable table;
  final Collector collector;

  private final OperationCache cache = new OperationCache(LEAST_CACHED);

  private final Levels levels = new Levels();
  private final int mostNodes;

  private int ticks;

  public Diagrams(Settings settings) {
    this(settings, NODES_PER_UNIT);
  }

  /** Allows another number of nodes for each state or edge that an automaton may have. */
  public Diagrams(Settings settings, int nodesPerUnit) {
    this(settings, nodesPerUnit, Boolean.getBoolean(STRESS));
  }

  Diagrams(Settings settings, int nodesPerUnit, boolean isStressed) {
    long allowed = (long) nodesPerUnit * settings.limit(Limit.AUTOMATON_SIZE);
    this.settings = settings;
    mostNodes = (int) Math.max(LEAST_NODES, Math.min(MOST_NODES, allowed));
    table = new NodeTable(!isStressed);
    collector = new Collector(table, levels, cache, settings, mostNodes, isStressed);
  }

  /** Returns the refusal of a job that outgrows the limit on automata. */
  public LimitException tooLarge() {
    return new LimitException(
        Limit.AUTOMATON_SIZE,
        settings.limit(Limit.AUTOMATON_SIZE),
        "the automaton of the formula is too large");
  }

  /** Counts a step of a long computation, which may be cancelled here. */
  public void tick() {
    if ((++ticks & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("building an automaton", table.size(), 0);
      cache.allow(Math.min(MOST_CACHED, Math.max(LEAST_CACHED, 2 * table.end())));
    }
  }

  /** Returns how many nodes there are, with the garbage. */
  public int nodeCount() {
    return table.size();
  }

  /** Does work whose diagrams may be freed afterwards. Within another scope it is part of that. */
  public <T> T scoped(Supplier<T> work) {
    return collector.scoped(work);
  }

  /**
   * Does work as {@link #scoped} does. If its diagrams swell, it is broken off by an exception
   * where it makes a node, the variables are reordered, and it starts again. So it must leave
   * nothing half done at such a place, and the caller must not be in the middle of a walk over
   * branches.
   */
  public <T> T restartable(Supplier<T> work) {
    return collector.restartable(work);
  }

  /**
   * Reorders the variables if that halves the diagrams, and does nothing within a scope. The caller
   * must not be in the middle of a walk over branches.
   */
  public void reorder() {
    collector.reorderKept();
  }

  /** Makes a diagram valid for ever, and returns it. */
  public int keep(int diagram) {
    return collector.keep(valid(diagram));
  }

  /**
   * Puts the variables from one number on in an order, from the top down, before any node is made.
   * They form a block: reordering moves no variable into it or out of it. So whether a variable
   * comes before the block, or after it, can always be told from its number.
   *
   * @param order holds the numbers from 0 to its length, to each of which {@code first} is added
   */
  public void arrange(int first, int[] order) {
    checkState(table.size() == 2, "there are nodes already");
    int[] targets = new int[first + order.length];
    Arrays.setAll(targets, level -> level);
    for (int place = 0; place < order.length; place++) {
      targets[levels.of(first + order[place])] = first + place;
    }
    levels.permute(targets);
    levels.startBlock(first);
    levels.startBlock(first + order.length);
  }

  /** Returns the place of a variable in the present order, in which 0 is the top. */
  public int levelOf(int variable) {
    return levels.of(variable);
  }

  /** Returns the variable that a diagram tests first, or {@link #LEAF}. */
  public int variable(int node) {
    return levels.variableAt(table.level(valid(node)));
  }

  /** Returns the one of two diagrams' first variables that comes first. */
  public int topVariable(int one, int other) {
    return levels.variableAt(Math.min(table.level(valid(one)), table.level(valid(other))));
  }

  /** Returns the branch for false, or the number that a leaf holds. */
  public int low(int node) {
    return table.isTest(valid(node)) ? collector.handOut(table.low(node)) : table.low(node);
  }

  public int high(int node) {
    return table.isTest(valid(node)) ? collector.handOut(table.high(node)) : table.high(node);
  }

  /** Returns a diagram with a value for one variable. For its first, that is just a branch. */
  public int restrict(int node, int variable, boolean value) {
    int level = levels.of(variable);
    return collector.handOut(
        table.level(valid(node)) >= level
            ? table.branch(node, level, value)
            : eliminated(RESTRICT, node, literal(variable, value)));
  }

  /** Returns the letters that are in a set with one value of a variable or with the other. */
  public int exists(int set, int variable) {
    return collector.handOut(eliminated(EXISTS, valid(set), literal(variable, true)));
  }

  public int literal(int variable, boolean value) {
    return collector.handOut(made(levels.of(variable), value ? FALSE : TRUE, value ? TRUE : FALSE));
  }

  /** Returns the leaf that holds a number, which {@link #low} gives back. */
  public int leaf(int number) {
    return made(LEAF, number, ~number);
  }

  /** Returns "if variable then high else low". It is one step if the variable comes first. */
  public int node(int variable, int low, int high) {
    int level = levels.of(variable);
    return level < table.level(valid(low)) && level < table.level(valid(high))
        ? collector.handOut(made(level, low, high))
        : choose(literal(variable, true), high, low);
  }

  /** Returns "if condition then one else other". The two may have any leaves. */
  public int choose(int condition, int one, int other) {
    return collector.handOut(chosen(valid(condition), valid(one), valid(other)));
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

  /** Returns the union of any number of sets. Halving keeps the sets on the way small and few. */
  public int or(IntList sets) {
    int size = sets.size();
    if (size <= 1) {
      return size == 0 ? FALSE : collector.handOut(valid(sets.getInt(0)));
    }
    return or(or(sets.subList(0, size / 2)), or(sets.subList(size / 2, size)));
  }

  public int without(int set, int removed) {
    return choose(removed, FALSE, set);
  }

  /** Returns whether one set lies within another. It makes no node. */
  public boolean implies(int condition, int then) {
    return !meets(valid(condition), valid(then), FALSE);
  }

  /** Returns whether two sets have a letter in common. It makes no node. */
  public boolean intersect(int one, int other) {
    return meets(valid(one), valid(other), TRUE);
  }

  /**
   * Returns the node that a letter leads to among those whose variable is at least a bound, across
   * which no variable has been moved.
   */
  public int follow(int root, BitSet letter, int bound) {
    int node = valid(root);
    while (table.level(node) < bound) {
      node = letter.get(variable(node)) ? table.high(node) : table.low(node);
    }
    return collector.handOut(node);
  }

  /** Returns each such node that some letter leads to, with the set of those letters. */
  public Int2IntMap split(int root, int bound) {
    Int2IntMap ends = new Int2IntLinkedOpenHashMap();
    Int2IntMap inner = new Int2IntOpenHashMap();
    LongHeapPriorityQueue byLevel = new LongHeapPriorityQueue();
    (table.level(valid(root)) < bound ? inner : ends).put(root, TRUE);
    byLevel.enqueue((long) table.level(root) << 32 | root);
    while (!byLevel.isEmpty() && !inner.isEmpty()) {
      int node = (int) byLevel.dequeueLong();
      int letters = inner.remove(node);
      for (int side = 0; side < 2; side++) {
        int next = side == 0 ? low(node) : high(node);
        boolean isInner = table.level(next) < bound;
        Int2IntMap reached = isInner ? inner : ends;
        int more = and(letters, literal(variable(node), side == 1));
        if (reached.put(next, or(reached.get(next), more)) == FALSE && isInner) {
          byLevel.enqueue((long) table.level(next) << 32 | next);
        }
      }
    }
    return ends;
  }

  int valid(int node) {
    checkState(!table.isFreed(node), "a diagram was used after its scope without being kept");
    return node;
  }

  /** Returns the node for a level above those of both branches. */
  int made(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    int node = table.find(level, low, high);
    if (node == NodeTable.NONE) {
      if (table.size() >= mostNodes) {
        throw tooLarge();
      }
      node = table.add(level, low, high);
      collector.added(node);
    }
    return node;
  }

  private int chosen(int condition, int one, int other) {
    int then = one == condition ? TRUE : one;
    int otherwise = other == condition ? FALSE : other;
    if (condition <= TRUE || then == otherwise) {
      return condition == FALSE ? otherwise : then;
    }
    if (then == TRUE && otherwise == FALSE) {
      return condition;
    }
    int known = cache.get(CHOOSE, condition, then, otherwise);
    if (known != OperationCache.MISSING) {
      return known;
    }
    tick();
    int top = Math.min(table.level(condition), Math.min(table.level(then), table.level(otherwise)));
    int low =
        chosen(
            table.branch(condition, top, false),
            table.branch(then, top, false),
            table.branch(otherwise, top, false));
    int high =
        chosen(
            table.branch(condition, top, true),
            table.branch(then, top, true),
            table.branch(otherwise, top, true));
    return cache.put(CHOOSE, condition, then, otherwise, made(top, low, high));
  }

  /** Returns whether some letter of a set leads another set to true, or to false. */
  private boolean meets(int set, int other, int truth) {
    if (set == FALSE || other <= TRUE) {
      return set != FALSE && other == truth;
    }
    if (set == TRUE || set == other) {
      return set == TRUE || truth == TRUE;
    }
    int operation = truth == TRUE ? MEETS_TRUE : MEETS_FALSE;
    int known = cache.get(operation, set, other, FALSE);
    if (known == OperationCache.MISSING) {
      tick();
      int top = Math.min(table.level(set), table.level(other));
      boolean isMet =
          meets(table.branch(set, top, false), table.branch(other, top, false), truth)
              || meets(table.branch(set, top, true), table.branch(other, top, true), truth);
      known = cache.put(operation, set, other, FALSE, isMet ? TRUE : FALSE);
    }
    return known == TRUE;
  }

  /** Takes the variable of a literal out of a diagram, by giving it that value or either one. */
  private int eliminated(int operation, int node, int literal) {
    int level = table.level(node);
    if (level > table.level(literal)) {
      return node;
    }
    if (level == table.level(literal)) {
      return operation == EXISTS
          ? chosen(table.low(node), TRUE, table.high(node))
          : table.branch(node, level, table.high(literal) == TRUE);
    }
    int known = cache.get(operation, node, literal, FALSE);
    if (known != OperationCache.MISSING) {
      return known;
    }
    tick();
    int low = eliminated(operation, table.low(node), literal);
    int high = eliminated(operation, table.high(node), literal);
    return cache.put(operation, node, literal, FALSE, made(level, low, high));
  }
}
