package org.paritykit.bes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * The right side of an equation. Immutable.
 *
 * @param <V> the type of the variables
 */
public sealed interface Expression<V> {

  /**
   * {@return the value of a variable}
   *
   * @param <V> the type of the variables
   * @param variable any object with {@code equals} and {@code hashCode}
   */
  static <V> Expression<V> variable(V variable) {
    return new Variable<>(variable);
  }

  /**
   * {@return true or false}
   *
   * @param <V> the type of the variables
   * @param value which of them
   */
  static <V> Expression<V> constant(boolean value) {
    return new Constant<>(value);
  }

  /**
   * {@return the conjunction of some variables, which is true if there are none}
   *
   * @param <V> the type of the variables
   * @param variables the operands
   */
  static <V> Expression<V> all(Iterable<? extends V> variables) {
    return new And<>(each(variables));
  }

  /**
   * {@return the disjunction of some variables, which is false if there are none}
   *
   * @param <V> the type of the variables
   * @param variables the operands
   */
  static <V> Expression<V> any(Iterable<? extends V> variables) {
    return new Or<>(each(variables));
  }

  private static <V> List<Expression<V>> each(Iterable<? extends V> variables) {
    List<Expression<V>> operands = new ArrayList<>();
    for (V variable : variables) {
      operands.add(variable(variable));
    }
    return operands;
  }

  /**
   * {@return this and another expression}
   *
   * @param other the right operand
   */
  default Expression<V> and(Expression<V> other) {
    return new And<>(List.of(this, other));
  }

  /**
   * {@return this or another expression}
   *
   * @param other the right operand
   */
  default Expression<V> or(Expression<V> other) {
    return new Or<>(List.of(this, other));
  }

  /**
   * {@return the implication from this to another expression}
   *
   * @param other the conclusion
   */
  default Expression<V> implies(Expression<V> other) {
    return negate().or(other);
  }

  /** {@return the negation of this} In an equation, negations above a variable must cancel out. */
  default Expression<V> negate() {
    return new Not<>(this);
  }

  /**
   * The value of a variable.
   *
   * @param <V> the type of the variables
   * @param variable the user's object
   */
  record Variable<V>(V variable) implements Expression<V> {
    /** Refuses null. */
    public Variable {
      requireNonNull(variable);
    }
  }

  /**
   * True or false.
   *
   * @param <V> the type of the variables
   * @param value which of them
   */
  record Constant<V>(boolean value) implements Expression<V> {}

  /**
   * A negation.
   *
   * @param <V> the type of the variables
   * @param operand what is negated
   */
  record Not<V>(Expression<V> operand) implements Expression<V> {
    /** Refuses null. */
    public Not {
      requireNonNull(operand);
    }
  }

  /**
   * A conjunction.
   *
   * @param <V> the type of the variables
   * @param operands any number
   */
  record And<V>(List<Expression<V>> operands) implements Expression<V> {
    /** Copies the list. */
    public And {
      operands = List.copyOf(operands);
    }
  }

  /**
   * A disjunction.
   *
   * @param <V> the type of the variables
   * @param operands any number
   */
  record Or<V>(List<Expression<V>> operands) implements Expression<V> {
    /** Copies the list. */
    public Or {
      operands = List.copyOf(operands);
    }
  }
}
