package org.paritykit.model.vector;

import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** The cause of a {@link LimitException} for what sets have counted, and no memory would hold. */
public final class TooManyToList extends RuntimeException {
  private static final long serialVersionUID = 1;

  private TooManyToList(String message) {
    super(message, null, false, false);
  }

  /** Takes a clause such as {@code the system has 1,000 instances}. */
  public static LimitException of(String what, Settings settings) {
    String message = what + ", which are too many to list in this memory";
    LimitException passed = new LimitException(Limit.NODES, settings.limit(Limit.NODES), message);
    passed.initCause(new TooManyToList(message));
    return passed;
  }
}
