package org.paritykit.bes;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.bes.build.Draft;
import org.paritykit.bes.build.RightSide;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.Symbols;

/**
 * Builds one {@link EquationSystem}, outermost equation first. A variable may be used before its
 * equation is added.
 *
 * @param <V> the type of the variables: any objects with {@code equals} and {@code hashCode}
 */
public final class SystemBuilder<V> {
  private final Draft draft = new Draft();
  private final ObjectSymbols<V> symbols = new ObjectSymbols<>();
  private boolean built;

  SystemBuilder() {}

  /**
   * Adds an equation that asks for the least solution.
   *
   * @param variable a variable without equation
   * @param rightSide an expression in which every variable is under an even number of negations
   * @return this builder
   */
  public SystemBuilder<V> mu(V variable, Expression<V> rightSide) {
    return add(Sign.MU, variable, rightSide);
  }

  /**
   * Adds an equation that asks for the greatest solution.
   *
   * @param variable a variable without equation
   * @param rightSide an expression in which every variable is under an even number of negations
   * @return this builder
   */
  public SystemBuilder<V> nu(V variable, Expression<V> rightSide) {
    return add(Sign.NU, variable, rightSide);
  }

  /**
   * Adds an equation.
   *
   * @param sign which solution it asks for
   * @param variable a variable without equation
   * @param rightSide an expression in which every variable is under an even number of negations
   * @return this builder
   * @throws IllegalArgumentException if the variable has an equation or the side is not monotone;
   *     the builder is then as it was
   */
  public SystemBuilder<V> add(Sign sign, V variable, Expression<V> rightSide) {
    checkState(!built, "the system was built already");
    byte storedSign = requireNonNull(sign) == Sign.MU ? Equations.MU : Equations.NU;
    requireNonNull(rightSide);
    int known = symbols.count();
    int symbol = symbols.intern(requireNonNull(variable));
    checkArgument(!draft.defines(symbol), "%s has an equation already", variable);
    RightSide side = Expressions.flatten(rightSide, symbols::intern);
    int negated = side.normalize();
    if (negated != RightSide.MONOTONE) {
      V culprit = symbols.get(side.symbolAt(negated));
      symbols.keepFirst(known);
      throw new IllegalArgumentException(
          "the equation of " + variable + " is not monotone: it negates " + culprit);
    }
    draft.define(storedSign, symbol, side);
    return this;
  }

  /**
   * Ends the work of this builder.
   *
   * @return the system, with the variable of the first equation as its initial one
   * @throws IllegalStateException if there is no equation, or none for a variable that is used
   */
  public EquationSystem<V> build() {
    checkState(!built, "the system was built already");
    checkState(draft.equationCount() > 0, "a system needs at least one equation");
    int undefined = draft.firstUndefined(symbols.count());
    if (undefined != Symbols.NONE) {
      throw new IllegalStateException(symbols.get(undefined) + " is used but has no equation");
    }
    built = true;
    return new EquationSystem<>(draft.finish(symbols, 0));
  }

  private static final class ObjectSymbols<V> implements Symbols<V> {
    private final List<V> variables = new ArrayList<>();
    private final Object2IntMap<V> numbers = new Object2IntOpenHashMap<>();

    int count() {
      return variables.size();
    }

    int intern(V variable) {
      int symbol = find(variable);
      if (symbol == NONE) {
        symbol = variables.size();
        numbers.put(variable, symbol);
        variables.add(variable);
      }
      return symbol;
    }

    void keepFirst(int count) {
      while (variables.size() > count) {
        numbers.removeInt(variables.remove(variables.size() - 1));
      }
    }

    @Override
    public V get(int symbol) {
      return variables.get(symbol);
    }

    @Override
    public int find(Object variable) {
      return numbers.getOrDefault(variable, NONE);
    }
  }
}
