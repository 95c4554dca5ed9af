package org.paritykit.symbolic.game;

/**
 * One step of Justify on a set: some nodes get a player as their hypothesis, and reasons. These are
 * not stored as edges, but follow from the order of that player's steps.
 *
 * @param reach for a step of {@link Kind#CYCLES}, how many of the player's next steps rest on it
 */
public record Step(int nodes, int player, Kind kind, int reach) {
  /** Where the direct justifications of the nodes lead. */
  public enum Kind {
    /** To earlier steps. */
    FORCED,
    /** The player has the only choices on a path through the step's own nodes to earlier steps. */
    PATHS,
    /**
     * To earlier steps, to the step itself, or to those that rest on it. Its nodes have the highest
     * priority of them all, which is the player's.
     */
    CYCLES
  }
}
