package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A way to grow a region. */
public interface Attraction {

  /**
   * Justifies, for the winner of a level, all that this player can force into a region, and appends
   * it. The members before index {@code from} have been attracted to already.
   */
  void attract(IntArrayList region, int from, int level);
}
