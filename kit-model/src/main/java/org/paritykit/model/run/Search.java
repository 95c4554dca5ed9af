package org.paritykit.model.run;

import java.util.Locale;

/**
 * How the states of a model, or the nodes of a game, are searched. The verdict does not depend on
 * it.
 */
public enum Search {
  /** Breadth first, and in a large job depth first and by sets too, in turns. */
  AUTO,
  /** State by state, the nearest first. */
  BREADTH_FIRST,
  /** By sets of states, which decision diagrams hold. */
  SYMBOLIC,
  /** State by state, along one path as far as it goes, with seeded random restarts. */
  DEPTH_FIRST;

  /** Returns the name as the command line spells it, such as {@code breadth-first}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
