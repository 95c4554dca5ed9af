package org.paritykit.model.explore;

/**
 * A game given by a successor function. The unfolding remembers what each node stands for, and adds
 * a node to the growing game the first time that it meets it.
 */
public interface Unfolding {

  /** Adds the initial node, which is node 0, and any other roots. */
  void start(GrowingGame game);

  /** Adds the edges that leave a node, and the nodes they lead to. Called at most once a node. */
  void expand(int node, GrowingGame game);

  /**
   * Guesses the nodes of the whole game from below, or returns 0. Trial solving stops at a fraction
   * of this, which bounds what it can waste. Asked again as the game grows.
   */
  default long expectedNodes() {
    return 0;
  }
}
