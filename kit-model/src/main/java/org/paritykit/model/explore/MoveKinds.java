package org.paritykit.model.explore;

/** Hears what the moves of a node do. Moves that do the same, in any node, are of one kind. */
public interface MoveKinds {
  /** What makes two moves do the same. An unfolding that lacks one takes the nearest. */
  enum Aspect {
    /** The name of the action. */
    ACTION,
    /** The action with its arguments. */
    LABEL,
    /** Which variables change, and whether they grow. */
    CHANGE,
    /** The values that those variables get. */
    OUTCOME
  }

  Aspect aspect();

  /** Takes one move, with any number for its kind. */
  void add(int target, int kind);
}
