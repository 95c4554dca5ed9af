package org.paritykit.model.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.paritykit.model.io.bytes.IoFailures;

/** An output cannot be written. The message names it and says why. */
public final class OutputException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  OutputException(String name, IOException cause) {
    super(name + ": cannot be written: " + IoFailures.reason(cause), cause);
  }
}
