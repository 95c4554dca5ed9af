package org.paritykit.mucalc.parse;

import java.util.List;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.mucalc.syntax.StateFormula;

/**
 * One reading of a formula's text.
 *
 * @param levels how deep a walk over the formula recurses
 * @param afterOperators the binders that follow an operator without a bracket between
 * @param cutShort those of them whose body a textbook would let reach further
 * @param repeats the parts of the text that {@code formula} has only once, for errors at each
 */
public record ParsedFormula(
    StateFormula formula,
    Declarations declarations,
    int levels,
    List<Span> afterOperators,
    List<Span> cutShort,
    List<StateFormula> repeats) {

  public ParsedFormula(
      StateFormula formula,
      Declarations declarations,
      int levels,
      List<Span> afterOperators,
      List<Span> cutShort) {
    this(formula, declarations, levels, afterOperators, cutShort, List.of());
  }
}
