package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/** The left side of an equation with parameters. */
public final class PredicateVariable {
  /** The place of its equation, from 0 for the outermost. */
  public final int number;

  public final Span span;
  public final String name;
  public final boolean isLeast;
  public final List<Variable> parameters;

  PredicateVariable(int number, Span span, boolean isLeast, List<Variable> parameters) {
    this.number = number;
    this.span = span;
    this.name = span.text();
    this.isLeast = isLeast;
    this.parameters = parameters;
  }

  /** Returns its name, followed by some texts in brackets if it has parameters. */
  public String applied(List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }

  /** Returns it as it is declared. */
  @Override
  public String toString() {
    List<String> declared = new ArrayList<>();
    for (Variable parameter : parameters) {
      declared.add(parameter.name + ": " + parameter.sort);
    }
    return applied(declared);
  }

  List<Sort> sorts() {
    List<Sort> sorts = new ArrayList<>();
    for (Variable parameter : parameters) {
      sorts.add(parameter.sort);
    }
    return sorts;
  }
}
