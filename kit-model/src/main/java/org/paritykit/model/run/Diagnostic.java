package org.paritykit.model.run;

import java.io.Serializable;

/**
 * Something wrong or doubtful in an input: the content of an error or of a warning.
 *
 * @param location where it is
 * @param message what is wrong, in lower case and without a full stop
 * @param advice how to mend it, or empty
 */
public record Diagnostic(Location location, String message, String advice) implements Serializable {

  /** Returns {@code FILE:LINE:COLUMN: message}, then the line, a caret and the advice, if any. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(location).append(": ").append(message);
    if (!location.lineText().isBlank()) {
      text.append("\n  ").append(location.lineText());
      text.append("\n  ").append(" ".repeat(location.caret())).append('^');
    }
    if (!advice.isEmpty()) {
      text.append("\n  ").append(advice);
    }
    return text.toString();
  }
}
