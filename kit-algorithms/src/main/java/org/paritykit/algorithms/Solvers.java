package org.paritykit.algorithms;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import org.paritykit.justify.Justifier;
import org.paritykit.justify.Order;

/** The kit's solvers, and a way to make one from an order of your own. */
public final class Solvers {
  private Solvers() {}

  /** {@return the default solver} It is fast on ordinary games and robust on hard ones. */
  public static JustifyingSolver auto() {
    return new JustifyingSolver(BuiltIn.AUTO.publicName(), BuiltIn.AUTO);
  }

  /**
   * {@return one of the kit's solvers}
   *
   * @param name one of {@link #names}, such as {@code zielonka}
   * @throws IllegalArgumentException if there is none of that name
   */
  public static JustifyingSolver named(String name) {
    for (BuiltIn algorithm : BuiltIn.values()) {
      if (algorithm.publicName().equals(name)) {
        return new JustifyingSolver(name, algorithm);
      }
    }
    throw new IllegalArgumentException("no algorithm is called '" + name + "'; try " + names());
  }

  /** {@return the names of the kit's solvers, the default first} */
  public static ImmutableList<String> names() {
    ImmutableList.Builder<String> names = ImmutableList.builder();
    for (BuiltIn algorithm : BuiltIn.values()) {
      names.add(algorithm.publicName());
    }
    return names.build();
  }

  /**
   * {@return a solver that takes the steps that an order chooses, checking each}
   *
   * @param name what to call it
   * @param order the algorithm
   */
  public static JustifyingSolver of(String name, Order order) {
    requireNonNull(order);
    return new JustifyingSolver(
        name, (game, engine, seed) -> order.solve(Justifier.of(game, engine)));
  }
}
