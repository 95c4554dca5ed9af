package org.paritykit.bes.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.paritykit.model.run.Settings;

/** The strongly connected components of a system's nodes, by Tarjan's algorithm. */
public final class Components {
  private static final int UNFINISHED = -1;

  private final Equations rows;
  private final int[] componentOf;

  /** The nodes, component by component. A component comes after those that it depends on. */
  private final IntArrayList finished;

  /** From 1 in the order of the visits, lowered to the least that the node is known to reach. */
  private final int[] low;

  /** For each node on the search path: the node, its visit, and where its next operand is. */
  private final IntArrayList path = new IntArrayList();

  private final IntArrayList unfinished = new IntArrayList();
  private int visits;
  private int count;

  /** Two equations of different signs that depend on each other. */
  public record Alternation(int mu, int nu) {}

  public Components(Equations rows, Settings settings) {
    this.rows = rows;
    componentOf = new int[rows.nodeCount];
    finished = new IntArrayList(rows.nodeCount);
    low = new int[rows.nodeCount];
    Arrays.fill(componentOf, UNFINISHED);
    int steps = 0;
    for (int root = 0; root < rows.count; root++) {
      if (low[root] == 0) {
        visit(root);
      }
      while (!path.isEmpty()) {
        if ((steps++ & 0xFFFF) == 0) {
          settings.checkpoint("ordering", finished.size(), rows.nodeCount);
        }
        advance();
      }
    }
  }

  private void visit(int node) {
    low[node] = ++visits;
    unfinished.push(node);
    path.push(node);
    path.push(visits);
    path.push(rows.offsets[node]);
  }

  private void advance() {
    int top = path.size() - 3;
    int node = path.getInt(top);
    for (int next = path.getInt(top + 2); next < rows.offsets[node + 1]; next++) {
      int operand = rows.operands[next];
      if (low[operand] == 0) {
        // The same operand is looked at again when its visit has ended.
        path.set(top + 2, next);
        visit(operand);
        return;
      }
      if (componentOf[operand] == UNFINISHED) {
        low[node] = Math.min(low[node], low[operand]);
      }
    }
    if (low[node] == path.getInt(top + 1)) {
      finishComponentOf(node);
    }
    path.size(top);
  }

  private void finishComponentOf(int root) {
    int member;
    do {
      member = unfinished.popInt();
      componentOf[member] = count;
      finished.add(member);
    } while (member != root);
    count++;
  }

  public int count() {
    return count;
  }

  public int of(int node) {
    return componentOf[node];
  }

  /** Returns the nodes in an order in which each comes after the other components that it uses. */
  public int nodeAt(int rank) {
    return finished.getInt(rank);
  }

  /** Finds a cycle through equations of both signs. */
  public Optional<Alternation> alternation() {
    int[] first = new int[count];
    Arrays.fill(first, Symbols.NONE);
    for (int equation = 0; equation < rows.count; equation++) {
      int other = first[componentOf[equation]];
      if (other == Symbols.NONE) {
        first[componentOf[equation]] = equation;
      } else if (rows.signs[other] != rows.signs[equation]) {
        boolean otherIsMu = rows.signs[other] == Equations.MU;
        return Optional.of(
            otherIsMu ? new Alternation(other, equation) : new Alternation(equation, other));
      }
    }
    return Optional.empty();
  }
}
