package org.paritykit.model.run;

/** A job went past a {@link Limit}. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was passed. */
  private final Limit limit;

  /**
   * Reports that a limit was passed.
   *
   * @param limit which one
   * @param value the bound that was in force
   * @param cause what grew too large, starting with its location if it has one
   */
  public LimitException(Limit limit, int value, String cause) {
    super(cause + " (the limit '" + limit + "' is " + value + ")");
    this.limit = limit;
  }

  /** {@return the limit to raise} */
  public Limit limit() {
    return limit;
  }
}
