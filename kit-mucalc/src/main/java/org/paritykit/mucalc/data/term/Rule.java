package org.paritykit.mucalc.data.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.syntax.Span;

/** An equation: {@code condition -> f(patterns) = result}, with the sort of each argument. */
public record Rule(
    Span span, List<Term> patterns, List<Sort> sorts, @Nullable Term condition, Term result) {}
