package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds the states that hidden steps lead to. */
public final class Closure {
  private final Steps steps;
  private final Budget budget;
  private boolean[] isFound = {};

  public Closure(Steps steps, Budget budget) {
    this.steps = steps;
    this.budget = budget;
  }

  /** Returns some states and all that they reach by hidden steps, in order. */
  public int[] of(int... states) {
    IntArrayList found = new IntArrayList();
    for (int state : states) {
      add(state, found);
    }
    for (int next = 0; next < found.size(); next++) {
      int first = steps.first(found.getInt(next));
      int end = steps.end(found.getInt(next));
      budget.spend(1 + end - first);
      for (int step = first; step < end; step++) {
        if (steps.action(step) == Steps.TAU) {
          add(steps.target(step), found);
        }
      }
    }
    int[] all = found.toIntArray();
    for (int state : all) {
      isFound[state] = false;
    }
    Arrays.sort(all);
    return all;
  }

  private void add(int state, IntArrayList found) {
    if (state >= isFound.length) {
      isFound = Arrays.copyOf(isFound, state + 1 + state / 2);
    }
    if (!isFound[state]) {
      isFound[state] = true;
      found.add(state);
    }
  }
}
