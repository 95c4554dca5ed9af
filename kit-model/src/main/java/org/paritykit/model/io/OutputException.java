package org.paritykit.model.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.paritykit.model.storage.Failures;

/** An output cannot be written. The message names it and says why. */
public final class OutputException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  OutputException(String name, IOException cause) {
    super(name + ": cannot be written: " + Failures.reason(cause), cause);
  }

  /** {@return whether the reader of a pipe went away, as {@code head} does once it has enough} */
  public boolean isClosedPipe() {
    String message = String.valueOf(getMessage());
    return message.endsWith("broken pipe")
        || message.endsWith("pipe closed")
        || message.endsWith("pipe is being closed")
        || message.endsWith("pipe has been ended");
  }
}
