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
    visit(diagrams.valid(root), leaves, null);
    return leaves;
  }

  /** Returns the variables that a diagram depends on. */
  public BitSet support(int root) {
    BitSet variables = new BitSet();
    walk++;
    visit(diagrams.valid(root), new IntArrayList(), variables);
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
    if (!diagrams.table.isTest(node)) {
      leaves.add(node);
      return;
    }
    if (variables != null) {
      variables.set(diagrams.variable(node));
    }
    visit(diagrams.table.low(node), leaves, variables);
    visit(diagrams.table.high(node), leaves, variables);
  }

  /** Returns a diagram with other leaves. */
  public int withLeaves(int root, IntUnaryOperator replacement) {
    return Combination.from(Diagrams.LEAF, diagrams, (leaf, unused) -> replacement.applyAsInt(leaf))
        .of(root, Diagrams.TRUE);
  }

  /** Returns the operation that puts a set of letters in place of each variable, and remembers. */
  public IntUnaryOperator substitution(IntUnaryOperator ofVariable) {
    return new Rebuilding(
        (variable, low, high) -> diagrams.choose(ofVariable.applyAsInt(variable), high, low));
  }

  /** Returns the operation that joins the two branches of each of some variables, and remembers. */
  public IntUnaryOperator without(BitSet variables, IntBinaryOperator join) {
    return new Rebuilding(
        (variable, low, high) ->
            variables.get(variable)
                ? join.applyAsInt(low, high)
                : diagrams.node(variable, low, high));
  }

  private interface Rule {
    int node(int variable, int low, int high);
  }

  /** Rebuilds diagrams from the bottom up, and remembers its results until the next collection. */
  private final class Rebuilding implements IntUnaryOperator {
    private final Rule rule;
    private final Int2IntOpenHashMap done = new Int2IntOpenHashMap();
    private int collections;

    Rebuilding(Rule rule) {
      this.rule = rule;
      done.defaultReturnValue(-1);
    }

    @Override
    public int applyAsInt(int root) {
      if (collections != diagrams.collector.collections()) {
        collections = diagrams.collector.collections();
        done.clear();
      }
      return rebuilt(diagrams.valid(root));
    }

    private int rebuilt(int node) {
      NodeTable table = diagrams.table;
      int result = table.isTest(node) ? done.get(node) : node;
      if (result < 0) {
        diagrams.tick();
        result =
            rule.node(diagrams.variable(node), rebuilt(table.low(node)), rebuilt(table.high(node)));
        done.put(node, result);
      }
      return diagrams.collector.handOut(result);
    }
  }
}
