package org.paritykit.mucalc;

import java.util.List;
import org.paritykit.model.run.Diagnostic;

/**
 * What a {@link Linter} has found in one input, each list in the order of the text.
 *
 * @param errors what makes a check refuse it
 * @param warnings what is probably not meant; most are only found once there is no error
 */
public record Findings(List<Diagnostic> errors, List<Diagnostic> warnings) {

  /** Copies the lists. */
  public Findings {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
  }
}
