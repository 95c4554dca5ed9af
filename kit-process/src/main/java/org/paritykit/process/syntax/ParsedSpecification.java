package org.paritykit.process.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.WholeText;

/** All sections of a specification. */
public record ParsedSpecification(
    Declarations declarations, List<ProcessEquation> processes, ProcessExpr initial) {
  /** {@code name(parameters) = body}. */
  public record ProcessEquation(Span name, List<Declared> parameters, ProcessExpr body) {}

  public ParsedSpecification with(Declarations others) {
    return new ParsedSpecification(others, processes, initial);
  }

  /** Returns this with a {@code hide} around its {@code init}, of the names that pass a test. */
  public ParsedSpecification hiding(Predicate<String> isHidden) {
    List<ProcessExpr.Entry> entries = new ArrayList<>();
    for (Declarations.ActionDeclaration action : declarations.actions()) {
      if (isHidden.test(action.name())) {
        Span name = new Span(WholeText.of("hide", action.name()), 0, action.name().length());
        entries.add(new ProcessExpr.Entry(name, List.of(name), null));
      }
    }
    return entries.isEmpty()
        ? this
        : new ParsedSpecification(
            declarations,
            processes,
            new ProcessExpr.Operation(initial.span(), "hide", entries, initial));
  }
}
