package org.paritykit.mucalc.temporal;

/**
 * What an atom of a temporal formula says of a point, which is a state and the action that led
 * there.
 *
 * @param action the number of its action formula; unused for a deadlock
 */
public record Observation(Kind kind, int action) {
  /** What is looked at. */
  public enum Kind {
    /** The action that led there matches. */
    TAKEN,
    /** The state has a step that matches. */
    ENABLED,
    /** The state has no step. */
    DEADLOCK,
    /** A condition on data holds. {@link Grounding} leaves none of these, nor of the next. */
    CONDITION,
    /**
     * The head of a quantifier over data: the left of {@code ->} for all, of {@code &&} for some.
     */
    BINDER
  }
}
