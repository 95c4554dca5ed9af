package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/** The equation of a process, or the {@code init}. */
public final class Definition {
  public final String name;
  public final Span span;
  public final List<Variable> parameters;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private @Nullable Behaviour body;

  Definition(String name, Span span, List<Variable> parameters) {
    this.name = name;
    this.span = span;
    this.parameters = parameters;
    for (Variable parameter : parameters) {
      indexByName.put(parameter.name, indexByName.size());
    }
  }

  /** Returns the index of the parameter with a name, or -1. */
  int indexOf(String parameter) {
    return indexByName.getOrDefault(parameter, -1);
  }

  /** Returns the index of a variable among the parameters, or -1. */
  int indexOf(Variable variable) {
    int index = indexOf(variable.name);
    return index >= 0 && parameters.get(index) == variable ? index : -1;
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
