package org.paritykit.mucalc.normal;

import com.google.common.collect.ImmutableMap;
import org.paritykit.data.syntax.Span;

/** The text that a node stands for; see {@link Origin}. */
public record Quote(Span span, boolean negated, boolean partway) {

  /** Returns the quote for a node inside the regular formula of this modality. */
  public Quote inside() {
    return partway ? this : new Quote(span, negated, true);
  }

  public Origin origin(ImmutableMap<String, String> values) {
    return new Origin(span.start(), span.end(), negated, partway, values);
  }
}
