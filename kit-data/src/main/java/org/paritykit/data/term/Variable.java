package org.paritykit.data.term;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;

/** A data variable, told apart from others of its name by identity. */
public final class Variable {
  public final String name;
  public final Sort sort;

  /** Null for the argument on which two sets or functions are compared. */
  public final @Nullable Span span;

  public Variable(String name, Sort sort, @Nullable Span span) {
    this.name = name;
    this.sort = sort;
    this.span = span;
  }
}
