package org.paritykit.bes.rows;

/**
 * A closed system without negation, in compressed rows. A node is a conjunction or a disjunction of
 * other nodes, so {@code true} is a conjunction of nothing and {@code false} such a disjunction.
 *
 * <p>The first {@link #count} nodes are the equations, outermost first. The rest are the nested
 * parts of their right sides, each an operand of exactly one node. Nobody writes to the arrays,
 * which may be longer than what is used.
 */
public final class Equations {
  /** The operators are numbered as the players who choose an operand: Even, then Odd. */
  public static final byte OR = 0;

  public static final byte AND = 1;

  /** The signs are numbered as the parities of their priorities. */
  public static final byte NU = 0;

  public static final byte MU = 1;

  public final int count;
  public final int nodeCount;

  /** The operands of {@code v} are {@code operands[offsets[v] .. offsets[v + 1])}. */
  public final int[] offsets;

  public final int[] operands;
  public final byte[] operators;

  /** One for each equation. */
  public final byte[] signs;

  public Equations(
      int count, int nodeCount, int[] offsets, int[] operands, byte[] operators, byte[] signs) {
    this.count = count;
    this.nodeCount = nodeCount;
    this.offsets = offsets;
    this.operands = operands;
    this.operators = operators;
    this.signs = signs;
  }

  public boolean isEquation(int node) {
    return node < count;
  }

  public int width(int node) {
    return offsets[node + 1] - offsets[node];
  }

  public int operandCount() {
    return offsets[nodeCount];
  }

  /** Returns {@code mu} or {@code nu}. */
  public String signText(int equation) {
    return signs[equation] == MU ? "mu" : "nu";
  }

  /** Returns the number of runs of consecutive equations with one sign. */
  public int blockCount() {
    int blocks = 1;
    for (int equation = 1; equation < count; equation++) {
      blocks += signs[equation] ^ signs[equation - 1];
    }
    return blocks;
  }
}
