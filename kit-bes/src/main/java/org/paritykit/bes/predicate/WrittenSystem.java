package org.paritykit.bes.predicate;

import java.util.List;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;

/** A system with parameters as it is written. */
public record WrittenSystem(
    Declarations declarations, List<Entry> equations, WrittenSide.Call initial) {
  /** {@code X(parameters)}. */
  public record Left(Span name, List<Declared> parameters) {}

  /** One equation. */
  public record Entry(boolean isLeast, Left left, WrittenSide side) {}
}
