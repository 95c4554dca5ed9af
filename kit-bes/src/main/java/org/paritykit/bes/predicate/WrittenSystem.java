package org.paritykit.bes.predicate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;

/** A system with parameters as it is written. Only after an error may it lack its query. */
public record WrittenSystem(
    Declarations declarations, List<Entry> equations, WrittenSide.@Nullable Call initial) {

  public WrittenSystem with(Declarations others) {
    return new WrittenSystem(others, equations, initial);
  }

  /** {@code X(parameters)}. */
  public record Left(Span name, List<Declared> parameters) {}

  /** One equation. */
  public record Entry(boolean isLeast, Left left, WrittenSide side) {}
}
