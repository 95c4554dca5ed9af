package org.paritykit.bes.rows;

/**
 * Everything that a system consists of.
 *
 * @param initial the equation whose value is asked
 */
public record NamedSystem<V>(Equations equations, Variables<V> variables, int initial) {
  public NamedSystem<V> withInitial(int equation) {
    return new NamedSystem<>(equations, variables, equation);
  }
}
