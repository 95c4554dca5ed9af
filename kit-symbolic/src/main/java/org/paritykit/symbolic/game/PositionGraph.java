package org.paritykit.symbolic.game;

import org.jspecify.annotations.Nullable;

/**
 * A formula as a graph over the labels of some states. A state and a position are a node of the
 * game. Positions are numbered from 0 as they are found, and there may be no end of them.
 */
public interface PositionGraph {
  int initial();

  /** Returns 0 for Even, and 1 for Odd. */
  int owner(int position);

  int priority(int position);

  /** Returns where a position goes in the same state, or null if that cannot be worked out. */
  int @Nullable [] operands(int position);

  /** Returns whether a position may take a transition. */
  boolean hasModalities(int position);

  /** Returns where it goes over a label. Equal answers should be one array, which is quicker. */
  int[] after(int position, int label);
}
