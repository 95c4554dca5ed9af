package org.paritykit.data.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;

/**
 * An equation: {@code condition -> left = result}.
 *
 * @param patterns the arguments on its left, in one row even if the function is curried
 * @param sorts the sort of each argument
 */
public record Rule(
    Span span,
    Term left,
    List<Term> patterns,
    List<Sort> sorts,
    @Nullable Term condition,
    Term result) {}
