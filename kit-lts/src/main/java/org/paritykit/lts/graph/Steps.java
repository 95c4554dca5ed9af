package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Transitions by the numbers of their {@link Actions}. They may be found only when asked for. */
public abstract class Steps {
  /** The number of the hidden action. */
  public static final int TAU = 0;

  /** Returns a state's first transition, finding the state's transitions if need be. */
  public abstract int first(int state);

  /** Returns the number after a state's last transition. Call {@link #first} before. */
  public abstract int end(int state);

  public abstract int action(int transition);

  public abstract int target(int transition);

  /** Tells whether a state has no hidden step. */
  public final boolean isStable(int state) {
    for (int step = first(state); step < end(state); step++) {
      if (action(step) == TAU) {
        return false;
      }
    }
    return true;
  }

  /** Returns the distinct actions of a state's transitions, in order. */
  public final int[] offers(int state) {
    IntArrayList actions = new IntArrayList();
    for (int step = first(state); step < end(state); step++) {
      actions.add(action(step));
    }
    return Arrays.copyOf(
        actions.elements(), IntSets.sortDistinct(actions.elements(), actions.size()));
  }
}
