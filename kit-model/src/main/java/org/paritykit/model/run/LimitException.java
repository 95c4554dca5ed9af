package org.paritykit.model.run;

import org.paritykit.model.Internal;

/** A job went past a {@link Limit}. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was passed. */
  private final Limit limit;

  /** Whether the bound is that of the memory. */
  private final boolean isOfListing;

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
    this.isOfListing = false;
  }

  private LimitException(String message) {
    super(message);
    this.limit = Limit.NODES;
    this.isOfListing = true;
  }

  /**
   * Reports that sets have counted more of something than can be listed, whatever the limit.
   *
   * @param what such as {@code the system has 1,000 instances}
   * @hidden
   */
  @Internal
  public static LimitException tooManyToList(String what) {
    return new LimitException(what + ", which are too many to list in this memory");
  }

  /**
   * Returns whether it is one of those.
   *
   * @hidden
   */
  @Internal
  public boolean isOfListing() {
    return isOfListing;
  }

  /** {@return the limit to raise} */
  public Limit limit() {
    return limit;
  }
}
