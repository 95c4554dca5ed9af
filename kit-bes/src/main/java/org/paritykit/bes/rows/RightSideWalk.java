package org.paritykit.bes.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Visits the parts of right sides from left to right, without recursion. */
public abstract class RightSideWalk {
  protected final Equations equations;

  /** For each node that was opened and not closed: the node, then where its next operand is. */
  private final IntArrayList open = new IntArrayList();

  protected RightSideWalk(Equations equations) {
    this.equations = equations;
  }

  protected abstract void variable(int equation);

  /** Comes before the operands of a node, even if it has none. */
  protected void open(int node) {}

  /** Comes between two operands of a node. */
  protected void between(int node) {}

  /** Comes after the operands of a node. */
  protected void close(int node) {}

  public final void walk(int equation) {
    int node = equation;
    int next = equations.offsets[node];
    open(node);
    while (true) {
      if (next == equations.offsets[node + 1]) {
        close(node);
        if (open.isEmpty()) {
          return;
        }
        next = open.popInt();
        node = open.popInt();
        continue;
      }
      if (next > equations.offsets[node]) {
        between(node);
      }
      int operand = equations.operands[next++];
      if (equations.isEquation(operand)) {
        variable(operand);
      } else {
        open.push(node);
        open.push(next);
        node = operand;
        next = equations.offsets[node];
        open(node);
      }
    }
  }
}
