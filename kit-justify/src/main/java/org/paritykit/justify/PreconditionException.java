package org.paritykit.justify;

/** A step was asked for that is not executable. The justification is as it was. */
public final class PreconditionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The node and the precondition that it fails. */
  private final Violation violation;

  /**
   * Reports a step that is not executable.
   *
   * @param violation the node and the reason
   */
  public PreconditionException(Violation violation) {
    super("cannot justify: " + violation.reason());
    this.violation = violation;
  }

  /** {@return the node and the precondition that it fails} */
  public Violation violation() {
    return violation;
  }
}
