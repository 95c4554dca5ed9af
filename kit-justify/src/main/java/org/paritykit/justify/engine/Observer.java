package org.paritykit.justify.engine;

/** Watches every change that an engine makes. It must not change the engine or keep the arrays. */
public interface Observer {

  /** Nodes are about to get direct justifications, and a level that their order vouches for. */
  void beforeStep(int[] nodes, int[] directs, int level);

  /** The step is done. The nodes that it reset stand in the engine's log from an index on. */
  void afterStep(int firstReset);

  /** The bounds of justified nodes have been raised. */
  default void afterRaise() {}

  /** All that was not settled has been reset, for another order to take its turn. */
  default void afterRestart() {}

  /** The order has promised that no justified node has a level below this one. */
  default void afterAssumption(int level) {}
}
