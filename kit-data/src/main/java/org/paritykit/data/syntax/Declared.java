package org.paritykit.data.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A name with its sort: a variable, a constructor or a function. */
public record Declared(Span span, String name, SortExpr sort) {
  /** Refuses two parameters of one name, since it would be open whose value the name has. */
  public static void requireDistinct(List<Declared> parameters) {
    Set<String> names = new HashSet<>();
    for (Declared parameter : parameters) {
      if (!names.add(parameter.name)) {
        throw parameter.span.error("'" + parameter.name + "' is declared twice", "Rename one.");
      }
    }
  }
}
