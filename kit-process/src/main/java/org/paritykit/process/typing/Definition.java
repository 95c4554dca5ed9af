package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/** The equation of a process, or the {@code init}. */
public final class Definition {
  public final String name;
  public final Span span;
  public final List<Variable> parameters;
  private @Nullable Behaviour body;

  Definition(String name, Span span, List<Variable> parameters) {
    this.name = name;
    this.span = span;
    this.parameters = parameters;
  }

  public Behaviour body() {
    return requireNonNull(body);
  }

  void define(Behaviour behaviour) {
    body = behaviour;
  }

  public List<Sort> sorts() {
    List<Sort> sorts = new ArrayList<>();
    for (Variable parameter : parameters) {
      sorts.add(parameter.sort);
    }
    return sorts;
  }

  /** Returns its body and everything below that. */
  public List<Behaviour> parts() {
    List<Behaviour> parts = new ArrayList<>(List.of(body()));
    for (int index = 0; index < parts.size(); index++) {
      parts.addAll(parts.get(index).operands());
    }
    return parts;
  }
}
