package org.paritykit.model.progress;

/** The cause of a passed limit if sets have counted more of something than any list could hold. */
public final class TooManyToList extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooManyToList(String message) {
    super(message, null, false, false);
  }
}
