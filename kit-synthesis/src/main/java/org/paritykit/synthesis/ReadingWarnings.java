package org.paritykit.synthesis;

import java.util.List;
import org.paritykit.model.run.Diagnostic;

/**
 * The warnings from reading a specification.
 *
 * @param heard those that were given, kept for the report
 * @param unheard those of a reading without settings, which the synthesizer gives instead
 * @param ofMealy those that it gives only if a Mealy machine is still asked for by then
 */
record ReadingWarnings(List<Diagnostic> heard, List<Diagnostic> unheard, List<Diagnostic> ofMealy) {
  static ReadingWarnings allHeard(List<Diagnostic> heard) {
    return new ReadingWarnings(heard, List.of(), List.of());
  }
}
