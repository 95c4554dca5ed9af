package org.paritykit.model.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input cannot be read, is malformed, or asks something that cannot be answered exactly. It
 * carries every error that was found, and its message has a line for each.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The first error. */
  private final Diagnostic diagnostic;

  /** All errors, or null if there is only the first. */
  private final Diagnostic @Nullable [] all;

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
    this.all = null;
  }

  /**
   * Reports several faults.
   *
   * @param diagnostics at least one, in the order in which they are to be read
   */
  public InputException(List<Diagnostic> diagnostics) {
    super(lines(diagnostics));
    this.diagnostic = diagnostics.get(0);
    this.all = diagnostics.toArray(new Diagnostic[0]);
  }

  private static String lines(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      throw new IllegalArgumentException("an InputException needs at least one diagnostic");
    }
    List<String> lines = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      lines.add(each.location() + ": " + each.message());
    }
    return String.join("\n", lines);
  }

  /** {@return the first error: what is wrong, where, and how to mend it} */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** {@return all errors, in the order of the input} */
  public List<Diagnostic> diagnostics() {
    return all == null ? List.of(diagnostic) : List.of(all);
  }
}
