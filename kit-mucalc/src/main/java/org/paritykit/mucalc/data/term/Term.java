package org.paritykit.mucalc.data.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.mucalc.syntax.Span;

/** A data expression with its names resolved, and the least sort that holds its values. */
public sealed interface Term {
  Sort sort();

  /** Returns the terms just below this one. */
  default List<Term> operands() {
    return List.of();
  }

  /** Adds the variables that occur free. */
  default void addFree(Set<Variable> free) {
    for (Term operand : operands()) {
      operand.addFree(free);
    }
  }

  /** The value of a variable. */
  record Use(Variable variable) implements Term {
    @Override
    public Sort sort() {
      return variable.sort;
    }

    @Override
    public void addFree(Set<Variable> free) {
      free.add(variable);
    }
  }

  /** A number. */
  record Numeral(Rational value, Sort sort) implements Term {}

  /** A constant, or a function without its arguments. */
  record Named(Mapping mapping) implements Term {
    @Override
    public Sort sort() {
      return mapping.sort;
    }
  }

  /** {@code function(operands)}. */
  record Application(Term function, @Override List<Term> operands, Sort sort) implements Term {
    @Override
    public void addFree(Set<Variable> free) {
      function.addFree(free);
      Term.super.addFree(free);
    }
  }

  /** A standard operation, whose operands are compared or combined as values of {@code on}. */
  record Standard(Operator operator, @Override List<Term> operands, Sort on, Sort sort)
      implements Term {}

  /** {@code forall} or {@code exists}. */
  record Quantified(boolean isUniversal, List<Variable> variables, Term body) implements Term {
    @Override
    public Sort sort() {
      return Sort.BOOL;
    }

    @Override
    public void addFree(Set<Variable> free) {
      body.addFree(free);
      variables.forEach(free::remove);
    }
  }

  /** A function. Its values refer to it, so it is equal to itself alone. */
  final class Lambda implements Term {
    public final List<Variable> parameters;
    public final Term body;
    public final List<Variable> captured;
    public final Span span;
    private final Sort sort;

    public Lambda(List<Variable> parameters, Term body, Span span) {
      Set<Variable> free = new LinkedHashSet<>();
      body.addFree(free);
      List<Sort> domain = new ArrayList<>();
      for (Variable parameter : parameters) {
        free.remove(parameter);
        domain.add(parameter.sort);
      }
      this.parameters = parameters;
      this.body = body;
      this.captured = List.copyOf(free);
      this.span = span;
      this.sort = Sort.function(domain, body.sort());
    }

    @Override
    public Sort sort() {
      return sort;
    }

    @Override
    public void addFree(Set<Variable> free) {
      free.addAll(captured);
    }
  }
}
