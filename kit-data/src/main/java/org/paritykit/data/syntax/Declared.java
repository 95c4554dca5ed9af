package org.paritykit.data.syntax;

/** A name with its sort: a variable, a constructor or a function. */
public record Declared(Span span, String name, SortExpr sort) {}
