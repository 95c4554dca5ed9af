package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Collects a graph state by state. A state's transitions come out sorted, and each only once. */
public final class GraphBuilder {
  private final IntArrayList offsets = IntArrayList.of(0);
  private final Pairs row = new Pairs();
  private int[] actions = {};
  private int[] targets = {};
  private int count;

  /** Adds a transition of the current state. */
  public void add(int action, int target) {
    row.add(action, target);
  }

  /** Goes on to the next state. */
  public void endState() {
    row.sortDistinct();
    if (count + row.size > actions.length) {
      actions = IntArrays.grow(actions, Math.addExact(count, row.size));
      targets = Arrays.copyOf(targets, actions.length);
    }
    for (int index = 0; index < row.size; index++) {
      actions[count] = row.left(index);
      targets[count++] = row.right(index);
    }
    row.size = 0;
    offsets.add(count);
  }

  public int transitionCount() {
    return count;
  }

  public Graph build() {
    return new Graph(offsets.size() - 1, offsets.elements(), actions, targets);
  }
}
