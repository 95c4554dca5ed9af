package org.paritykit.model.graph;

import java.util.List;
import org.paritykit.model.run.Diagnostic;

/**
 * A game as its author gave it, for showing it to a person. The arena that is solved may have other
 * priorities, and has a self-loop in place of a parameter's edges.
 */
public interface GameSource {
  /** The arena is what the author gave. */
  GameSource ARENA = new GameSource() {};

  /** Returns the author's priority, which has no sign. */
  default long priority(int node, int arenaPriority) {
    return arenaPriority;
  }

  /** Tells whether the lowest of the author's priorities decides a play, and not the highest. */
  default boolean lowestWins() {
    return false;
  }

  /** Tells whether a node's winner is given. */
  default boolean isParameter(int node) {
    return false;
  }

  default int edgeCount(int arenaEdgeCount) {
    return arenaEdgeCount;
  }

  /** Returns what reading the game warned of. */
  default List<Diagnostic> warnings() {
    return List.of();
  }
}
