package org.paritykit.model.verify;

/** What the verifier found. Its {@code toString} says so in a line for people. */
public sealed interface Verification {

  /** {@return whether the solution is right} */
  default boolean isValid() {
    return this instanceof Valid;
  }

  /** Every node has its true winner, and both strategies win. */
  record Valid() implements Verification {
    @Override
    public String toString() {
      return "valid";
    }
  }

  /**
   * The solution proves less than it claims.
   *
   * @param node the number of a node at which it fails
   * @param reason the way in which it fails there
   * @param message the same for people, with the ids of the game's file
   */
  record Invalid(int node, Reason reason, String message) implements Verification {
    @Override
    public String toString() {
      return "invalid: " + message;
    }
  }

  /** The ways in which a solution can be wrong at a node. */
  enum Reason {
    /** The node has no winner. */
    NO_WINNER,
    /** The node is a parameter, and is not given to its assigned winner. */
    WRONG_PARAMETER,
    /** The node is given to its owner, who has no move there. */
    NO_MOVE,
    /** The winner's move is not an edge of the game. */
    MOVE_IS_NO_EDGE,
    /** The winner's move leads to a node that the other player wins. */
    MOVE_LEAVES_REGION,
    /** The loser owns the node and has an edge out of the winner's region. */
    LOSER_ESCAPES,
    /** The loser can keep the play on a cycle whose highest priority is this node's, and win. */
    LOSING_CYCLE
  }
}
