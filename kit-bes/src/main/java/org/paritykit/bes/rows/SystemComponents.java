package org.paritykit.bes.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import org.paritykit.model.graph.StrongComponents;
import org.paritykit.model.run.Settings;

/** The strongly connected components of a system's nodes. */
public final class SystemComponents extends StrongComponents {

  private final Equations rows;
  private final Settings settings;
  private final int[] componentOf;

  /** The nodes, component by component. A component comes after those that it depends on. */
  private final IntArrayList finished;

  private int searchedCount;
  private int count;

  /** Two equations of different signs that depend on each other. */
  public record Alternation(int mu, int nu) {}

  public SystemComponents(Equations rows, Settings settings) {
    super(rows.nodeCount, rows.offsets, rows.operands);
    this.rows = rows;
    this.settings = settings;
    componentOf = new int[rows.nodeCount];
    finished = new IntArrayList(rows.nodeCount);
    for (int node = 0; node < rows.nodeCount; node++) {
      include(node);
    }
    for (int equation = 0; equation < rows.count; equation++) {
      searchFrom(equation);
    }
  }

  @Override
  protected void searched(int edgeCount) {
    if ((searchedCount++ & 0xFFFF) == 0) {
      settings.checkpoint("ordering", finished.size(), rows.nodeCount);
    }
  }

  @Override
  protected void found(IntList nodes, int from) {
    for (int index = from; index < nodes.size(); index++) {
      componentOf[nodes.getInt(index)] = count;
      finished.add(nodes.getInt(index));
    }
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
