package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A game given by a successor function. The unfolding remembers what each node stands for, and adds
 * a node to the growing game the first time that it meets it.
 */
public interface Unfolding {
  /** Adds the initial node, which is node 0, and any other roots. */
  void start(GrowingGame game);

  /**
   * Adds the edges that leave a node, and the nodes they lead to. Called at most once a node, but
   * for a {@linkplain GrowingGame.Visit#PROBE probe} that throws: that must leave nothing half
   * done.
   */
  void expand(int node, GrowingGame game);

  /**
   * Guesses the nodes of the whole game from below, or returns 0. Trial solving stops at a fraction
   * of this, which bounds what it can waste. Asked again as the game grows.
   */
  default long expectedNodes() {
    return 0;
  }

  /** Hears that some nodes will soon be expanded out of order, and may work on them together. */
  default void prepare(IntList nodes) {}

  /**
   * Tells what the moves of an explored node do, so that a search can favour some of them.
   *
   * @param targets those of the moves that the search may take; others need not be told
   */
  default void classifyMoves(int node, IntList targets, MoveKinds kinds) {
    for (int index = 0; index < targets.size(); index++) {
      kinds.add(targets.getInt(index), index);
    }
  }
}
