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
 */
public record ParsedFormula(
    StateFormula formula,
    Declarations declarations,
    int levels,
    List<Span> afterOperators,
    List<Span> cutShort) {}
