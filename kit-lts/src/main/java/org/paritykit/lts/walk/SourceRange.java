package org.paritykit.lts.walk;

import java.util.Optional;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.process.Component;

/**
 * The text of what a component still has to do in its process.
 *
 * @param text the specification, or the process that stands in for its {@code init}
 * @param start an index of the text's string
 * @param end the index after the last character
 */
public record SourceRange(WholeText text, int start, int end) {
  /** Returns nothing for a component that has ended. */
  public static Optional<SourceRange> of(Component component) {
    Span span = component.span();
    return span == null
        ? Optional.empty()
        : Optional.of(new SourceRange(span.source(), span.start(), span.end()));
  }
}
