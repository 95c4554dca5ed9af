package org.paritykit.data.syntax;

import java.util.List;

/** A sort as it is written. */
public sealed interface SortExpr {
  Span span();

  /** A standard sort without an argument, or a declared one. */
  record Named(Span span, String name) implements SortExpr {}

  /** {@code List}, {@code Set}, {@code FSet}, {@code Bag} or {@code FBag} of a sort. */
  record Container(Span span, String name, SortExpr element) implements SortExpr {}

  /** {@code A # B -> C}. */
  record Arrow(Span span, List<SortExpr> domain, SortExpr result) implements SortExpr {}

  /** {@code struct a | b(x: Nat)?is_b}. */
  record Struct(Span span, List<Alternative> alternatives) implements SortExpr {}

  /** A constructor of a structured sort; fields and the recogniser have an empty name if none. */
  record Alternative(Span span, String name, List<Declared> fields, String recogniser) {}
}
