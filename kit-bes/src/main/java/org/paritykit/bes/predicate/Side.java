package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * A right side with its sorts checked, in which only conditions are negated. {@link Sides} makes
 * them.
 */
public abstract sealed class Side {
  /** Whether it is about data alone, and so has no instance in it. */
  public final boolean isData;

  private @Nullable Set<Variable> free;

  private Side(boolean isData) {
    this.isData = isData;
  }

  /** Returns the data variables that it reads. */
  public final Set<Variable> free() {
    if (free == null) {
      free = new HashSet<>();
      addFree(free);
    }
    return free;
  }

  abstract void addFree(Set<Variable> variables);

  /** Adds its conditions and instances. */
  void addLeaves(List<Side> leaves) {
    leaves.add(this);
  }

  /** Returns its conditions and instances. */
  public final List<Side> leaves() {
    List<Side> leaves = new ArrayList<>();
    addLeaves(leaves);
    return leaves;
  }

  /** Returns its operands as a conjunction or as a disjunction, which may be just itself. */
  public final List<Side> operandsOf(boolean isAnd) {
    return this instanceof Junction junction && junction.isAnd == isAnd
        ? junction.operands
        : List.of(this);
  }

  /** Returns the data terms of a condition or an instance. */
  public List<Term> terms() {
    return List.of();
  }

  /** Returns the one term that says the same as a side that {@link #isData}, or the opposite. */
  public abstract Term asTerm(boolean isOpposite);

  /** A term of sort {@code Bool}, or its negation. */
  public static final class Condition extends Side {
    public final Term term;
    public final boolean isNegated;
    public final Span span;

    Condition(Term term, boolean isNegated, Span span) {
      super(true);
      this.term = term;
      this.isNegated = isNegated;
      this.span = span;
    }

    @Override
    void addFree(Set<Variable> variables) {
      term.addFree(variables);
    }

    @Override
    public List<Term> terms() {
      return List.of(term);
    }

    @Override
    public Term asTerm(boolean isOpposite) {
      return isNegated == isOpposite ? term : logical(Operator.NOT, List.of(term));
    }
  }

  /** {@code X(arguments)}. */
  public static final class Reference extends Side {
    public final PredicateVariable target;
    public final List<Term> arguments;
    public final Span span;

    Reference(PredicateVariable target, List<Term> arguments, Span span) {
      super(false);
      this.target = target;
      this.arguments = arguments;
      this.span = span;
    }

    @Override
    void addFree(Set<Variable> variables) {
      for (Term argument : arguments) {
        argument.addFree(variables);
      }
    }

    @Override
    public List<Term> terms() {
      return arguments;
    }

    @Override
    public Term asTerm(boolean isOpposite) {
      throw new IllegalStateException("an instance is no data");
    }
  }

  /** A conjunction or a disjunction. Without operands it is true, or false. */
  public static final class Junction extends Side {
    public final boolean isAnd;
    public final List<Side> operands;

    Junction(boolean isAnd, List<Side> operands, boolean isData) {
      super(isData);
      this.isAnd = isAnd;
      this.operands = operands;
    }

    @Override
    void addFree(Set<Variable> variables) {
      for (Side operand : operands) {
        variables.addAll(operand.free());
      }
    }

    @Override
    void addLeaves(List<Side> leaves) {
      for (Side operand : operands) {
        operand.addLeaves(leaves);
      }
    }

    @Override
    public Term asTerm(boolean isOpposite) {
      List<Term> terms = new ArrayList<>();
      for (Side operand : operands) {
        terms.add(operand.asTerm(isOpposite));
      }
      if (terms.isEmpty()) {
        return logical(isAnd != isOpposite ? Operator.TRUE : Operator.FALSE, terms);
      }
      return logical(isAnd != isOpposite ? Operator.AND : Operator.OR, terms);
    }
  }

  /** {@code forall} or {@code exists}, whose body reads each of its variables. */
  public static final class Quantifier extends Side {
    public final boolean isUniversal;
    public final List<Variable> variables;
    public final Side body;
    public final Span span;

    Quantifier(boolean isUniversal, List<Variable> variables, Side body, Span span) {
      super(body.isData);
      this.isUniversal = isUniversal;
      this.variables = variables;
      this.body = body;
      this.span = span;
    }

    @Override
    void addFree(Set<Variable> outer) {
      outer.addAll(body.free());
      variables.forEach(outer::remove);
    }

    @Override
    void addLeaves(List<Side> leaves) {
      body.addLeaves(leaves);
    }

    @Override
    public Term asTerm(boolean isOpposite) {
      return new Term.Quantified(isUniversal != isOpposite, variables, body.asTerm(isOpposite));
    }
  }

  static Term logical(Operator operator, List<Term> operands) {
    return new Term.Standard(operator, operands, Sort.BOOL, Sort.BOOL);
  }
}
