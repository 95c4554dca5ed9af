package org.paritykit.justify;

/**
 * The edges by which a player claims a node: one of them if the player owns the node, and all of
 * them if the opponent does.
 */
public sealed interface DirectJustification {

  /**
   * {@return a direct justification for the node's owner}
   *
   * @param successor where the owner moves
   */
  static DirectJustification edgeTo(int successor) {
    return new Edge(successor);
  }

  /** {@return the direct justification for the owner's opponent} */
  static DirectJustification allEdges() {
    return new AllEdges();
  }

  /**
   * The owner's move.
   *
   * @param successor where it leads
   */
  record Edge(int successor) implements DirectJustification {
    /** Refuses a negative successor. */
    public Edge {
      if (successor < 0) {
        throw new IllegalArgumentException("there is no node " + successor);
      }
    }
  }

  /** Every move of the owner; at a dead end, none. */
  record AllEdges() implements DirectJustification {}
}
