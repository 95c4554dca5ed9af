package org.paritykit.diagram.binary;

import java.util.function.IntBinaryOperator;

/** An operation on two diagrams, letter by letter. It remembers its latest results. */
public final class Combination {
  /** What a rule says where it has to see further down. */
  public static final int DEEPER = -1;

  private static final int MOST_CACHED = 1 << 22;

  private final Diagrams diagrams;
  private final IntBinaryOperator rule;

  /** Two operands, and one more than their result. */
  private int[] cache = new int[3 * 16];

  private int mask = 15;
  private int misses;

  /**
   * Takes the rule that gives the result for two nodes, or {@link #DEEPER} unless both are leaves.
   */
  public Combination(Diagrams diagrams, IntBinaryOperator rule) {
    this.diagrams = diagrams;
    this.rule = rule;
  }

  /** Returns the operation whose rule is asked only about nodes from some variable on. */
  public static Combination from(int bound, Diagrams diagrams, IntBinaryOperator rule) {
    return new Combination(
        diagrams,
        (one, other) ->
            diagrams.variable(one) < bound || diagrams.variable(other) < bound
                ? DEEPER
                : rule.applyAsInt(one, other));
  }

  public int of(int one, int other) {
    int entry = entry(one, other);
    if (cache[entry] == one && cache[entry + 1] == other && cache[entry + 2] != 0) {
      return cache[entry + 2] - 1;
    }
    diagrams.tick();
    int result = rule.applyAsInt(one, other);
    if (result == DEEPER) {
      int top = Math.min(diagrams.variable(one), diagrams.variable(other));
      int low = of(diagrams.branch(one, top, false), diagrams.branch(other, top, false));
      result =
          diagrams.node(
              top, low, of(diagrams.branch(one, top, true), diagrams.branch(other, top, true)));
    }
    if (++misses > mask && mask < MOST_CACHED - 1) {
      grow();
    }
    store(one, other, result + 1);
    return result;
  }

  private int entry(int one, int other) {
    return 3 * ((int) (((one * 0x9e3779b97f4a7c15L + other) * 0xd6e8feb86659fd93L) >>> 40) & mask);
  }

  private void store(int one, int other, int result) {
    int entry = entry(one, other);
    cache[entry] = one;
    cache[entry + 1] = other;
    cache[entry + 2] = result;
  }

  private void grow() {
    int[] old = cache;
    cache = new int[4 * old.length];
    mask = cache.length / 3 - 1;
    for (int entry = 0; entry < old.length; entry += 3) {
      if (old[entry + 2] != 0) {
        store(old[entry], old[entry + 1], old[entry + 2]);
      }
    }
  }
}
