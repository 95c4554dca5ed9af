package org.paritykit.diagram.binary;

import java.util.function.IntBinaryOperator;
import org.paritykit.diagram.table.OperationCache;

/**
 * An operation on two diagrams, letter by letter. Its latest results are remembered, so its rule
 * may be asked about the same nodes once or several times.
 */
public final class Combination {
  /** What a rule says where it has to see further down. */
  public static final int DEEPER = -1;

  private static final int OPERATION = 1;

  private final Diagrams diagrams;
  private final int bound;
  private final IntBinaryOperator rule;

  /** A cache of its own stays small for a short operation, and so in the processor's. */
  private final OperationCache cache = new OperationCache(Diagrams.MOST_CACHED);

  private int collections;

  /**
   * Takes the rule that gives the result for two nodes, or {@link #DEEPER} unless both are leaves.
   * A result tests no variable that comes before those of both nodes.
   */
  public Combination(Diagrams diagrams, IntBinaryOperator rule) {
    this(diagrams, 0, rule);
  }

  private Combination(Diagrams diagrams, int bound, IntBinaryOperator rule) {
    this.diagrams = diagrams;
    this.bound = bound;
    this.rule = rule;
  }

  /**
   * Returns the operation whose rule is asked only about nodes from some variable on, across which
   * no variable is moved.
   */
  public static Combination from(int bound, Diagrams diagrams, IntBinaryOperator rule) {
    return new Combination(diagrams, bound, rule);
  }

  public int of(int one, int other) {
    if (collections != diagrams.collector.collections()) {
      collections = diagrams.collector.collections();
      cache.clear();
    }
    return combined(diagrams.valid(one), diagrams.valid(other));
  }

  private int combined(int one, int other) {
    Collector collector = diagrams.collector;
    int result = cache.get(OPERATION, one, other, Diagrams.FALSE);
    if (result != OperationCache.MISSING) {
      return collector.handOut(result);
    }
    diagrams.tick();
    NodeTable table = diagrams.table;
    int top = Math.min(table.level(one), table.level(other));
    result =
        top < bound ? DEEPER : rule.applyAsInt(collector.handOut(one), collector.handOut(other));
    if (result == DEEPER) {
      int low = combined(table.branch(one, top, false), table.branch(other, top, false));
      int high = combined(table.branch(one, top, true), table.branch(other, top, true));
      result = diagrams.made(top, low, high);
    }
    return collector.handOut(cache.put(OPERATION, one, other, Diagrams.FALSE, result));
  }
}
