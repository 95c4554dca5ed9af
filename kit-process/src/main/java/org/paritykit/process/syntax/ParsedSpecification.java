package org.paritykit.process.syntax;

import java.util.List;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;

/** All sections of a specification. */
public record ParsedSpecification(
    Declarations declarations, List<ProcessEquation> processes, ProcessExpr initial) {
  /** {@code name(parameters) = body}. */
  public record ProcessEquation(Span name, List<Declared> parameters, ProcessExpr body) {}
}
