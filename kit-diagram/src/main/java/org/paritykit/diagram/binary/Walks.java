package org.paritykit.diagram.binary;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operations that walk over one diagram. */
public final class Walks {
  private final Diagrams diagrams;

  /** For each node, the last walk that has come to it. */
  private int[] visits = new int[0];

  private int walk;

  public Walks(Diagrams diagrams) {
    this.diagrams = diagrams;
  }

  /** Returns the distinct leaves, low branches first. */
  public IntArrayList leaves(int root) {
    IntArrayList leaves = new IntArrayList();
    walk++;
    visit(root, leaves, null);
    return leaves;
  }

  /** Returns the variables that a diagram depends on. */
  public BitSet support(int root) {
    BitSet variables = new BitSet();
    walk++;
    visit(root, new IntArrayList(), variables);
    return variables;
  }

  private void visit(int node, IntArrayList leaves, @Nullable BitSet variables) {
    if (node >= visits.length) {
      visits = IntArrays.grow(visits, node + 1);
    }
    if (visits[node] == walk) {
      return;
    }
    visits[node] = walk;
    if (diagrams.variable(node) == Diagrams.LEAF) {
      leaves.add(node);
      return;
    }
    if (variables != null) {
      variables.set(diagrams.variable(node));
    }
    visit(diagrams.low(node), leaves, variables);
    visit(diagrams.high(node), leaves, variables);
  }

  /** Returns a diagram with other leaves. */
  public int withLeaves(int root, IntUnaryOperator replacement) {
    return Combination.from(Diagrams.LEAF, diagrams, (leaf, unused) -> replacement.applyAsInt(leaf))
        .of(root, Diagrams.TRUE);
  }

  /** Returns a diagram with a value for one variable. */
  public int fixed(int root, int variable, boolean value) {
    return Combination.from(
            variable, diagrams, (node, unused) -> diagrams.branch(node, variable, value))
        .of(root, Diagrams.TRUE);
  }

  /** Returns the letters that are in a set with one value of a variable or with the other. */
  public int either(int set, int variable) {
    return Combination.from(
            variable,
            diagrams,
            (node, unused) ->
                diagrams.or(
                    diagrams.branch(node, variable, false), diagrams.branch(node, variable, true)))
        .of(set, Diagrams.TRUE);
  }

  /** Returns the operation that puts a set of letters in place of each variable, and remembers. */
  public IntUnaryOperator substitution(IntUnaryOperator ofVariable) {
    return rebuilding(
        (variable, low, high) -> diagrams.choose(ofVariable.applyAsInt(variable), high, low));
  }

  /** Returns the operation that joins the two branches of each of some variables, and remembers. */
  public IntUnaryOperator without(BitSet variables, IntBinaryOperator join) {
    return rebuilding(
        (variable, low, high) ->
            variables.get(variable)
                ? join.applyAsInt(low, high)
                : diagrams.node(variable, low, high));
  }

  private interface Rebuild {
    int node(int variable, int low, int high);
  }

  private IntUnaryOperator rebuilding(Rebuild rule) {
    Int2IntOpenHashMap done = new Int2IntOpenHashMap();
    done.defaultReturnValue(-1);
    return new IntUnaryOperator() {
      @Override
      public int applyAsInt(int node) {
        int result = diagrams.variable(node) == Diagrams.LEAF ? node : done.get(node);
        if (result < 0) {
          diagrams.tick();
          result =
              rule.node(
                  diagrams.variable(node),
                  applyAsInt(diagrams.low(node)),
                  applyAsInt(diagrams.high(node)));
          done.put(node, result);
        }
        return result;
      }
    };
  }
}
