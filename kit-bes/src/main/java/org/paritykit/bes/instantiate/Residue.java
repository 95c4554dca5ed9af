package org.paritykit.bes.instantiate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Refusals;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.value.Unknown;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/** What part of a right side comes to for one instance: a constant, other instances, or a doubt. */
final class Residue {
  static final Residue FALSE = new Residue(null, null);
  static final Residue TRUE = new Residue(null, null);

  /** It rests on instances, and one expression over them has been added to the chunk. */
  static final Residue OPEN = new Residue(null, null);

  /** For a doubt: why some data has no value, and where it is written. */
  final @Nullable Unknown why;

  final @Nullable Span place;

  private Residue(@Nullable Unknown why, @Nullable Span place) {
    this.why = why;
    this.place = place;
  }

  static Residue of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static Residue doubt(Unknown why, Span place) {
    return new Residue(why, place);
  }

  /** Returns whether this is a doubt that taking a quantified variable apart may remove. */
  boolean asksForSplit() {
    return why != null && why.split != null;
  }

  /** Returns this doubt, or an earlier one unless this says more on how to go on. */
  Residue after(@Nullable Residue earlier) {
    return earlier == null || requireNonNull(earlier.why).orBetter(why) != earlier.why
        ? this
        : earlier;
  }

  InputException refusal(String instance) {
    Diagnostic cause =
        Refusals.of(requireNonNull(place), requireNonNull(why), "Bound it with val(...)")
            .diagnostic();
    return new InputException(
        cause.location(), cause.message() + ", in " + Characters.quote(instance), cause.advice());
  }
}
