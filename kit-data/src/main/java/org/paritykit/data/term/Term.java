package org.paritykit.data.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A data expression with its names resolved, and the least sort that holds its values. */
public sealed interface Term {
  Sort sort();

  /** Returns the terms just below this one. */
  default List<Term> operands() {
    return List.of();
  }

  /** Returns all terms just below this one, with the function applied and the body of a binder. */
  default List<Term> below() {
    if (this instanceof Application application) {
      List<Term> all = new ArrayList<>(operands());
      all.add(0, application.function());
      return all;
    }
    if (this instanceof Quantified quantified) {
      return List.of(quantified.body());
    }
    return this instanceof Lambda lambda ? List.of(lambda.body) : operands();
  }

  /** Returns a term that has something {@link #below} it, with other terms in those places. */
  default Term withBelow(List<Term> below) {
    if (this instanceof Standard standard) {
      return new Standard(standard.operator(), below, standard.on(), standard.sort());
    }
    if (this instanceof Quantified all) {
      return new Quantified(all.isUniversal(), all.variables(), below.get(0));
    }
    return this instanceof Lambda lambda
        ? new Lambda(lambda.parameters, below.get(0))
        : new Application(below.get(0), below.subList(1, below.size()), sort());
  }

  /** Returns the variables that occur free, in the order in which they first do. */
  default Set<Variable> free() {
    Set<Variable> free = new LinkedHashSet<>();
    addFree(free);
    return free;
  }

  default boolean is(Operator operator) {
    return this instanceof Standard standard && standard.operator() == operator;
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

  /** {@code lambda parameters. body}. */
  final class Lambda implements Term {
    public final List<Variable> parameters;
    public final Term body;
    private final List<Variable> captured;

    private final Sort sort;

    public Lambda(List<Variable> parameters, Term body) {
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
