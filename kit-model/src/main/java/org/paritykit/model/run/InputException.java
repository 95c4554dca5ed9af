package org.paritykit.model.run;

/** An input cannot be read, is malformed, or asks something that cannot be answered exactly. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong, and where. */
  private final Diagnostic diagnostic;

  /**
   * Reports a fault in an input.
   *
   * @param location where it is
   * @param message what is wrong
   * @param advice how to mend it, or empty
   */
  public InputException(Location location, String message, String advice) {
    super(location + ": " + message);
    this.diagnostic = new Diagnostic(location, message, advice);
  }

  /** {@return what is wrong, where, and how to mend it} */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
