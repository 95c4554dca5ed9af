package org.paritykit.mucalc.syntax;

import java.util.List;
import org.paritykit.data.syntax.Span;

/** A set of sequences of labels. */
public sealed interface RegularFormula
    permits ActionFormula, RegularFormula.Sequence, RegularFormula.Choice, RegularFormula.Repeat {
  Span span();

  /** {@code a . b . c}. */
  record Sequence(Span span, List<RegularFormula> parts) implements RegularFormula {}

  /** {@code a + b + c}. */
  record Choice(Span span, List<RegularFormula> options) implements RegularFormula {}

  /** {@code body+} or {@code body*}. */
  record Repeat(Span span, RegularFormula body, boolean atLeastOnce) implements RegularFormula {}
}
