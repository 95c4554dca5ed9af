package org.paritykit.bes.translate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.game.Game;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;

/**
 * The game in which Even wins the true variables. It shares the system's rows: Even picks an
 * operand of a disjunction and Odd one of a conjunction, and who has none to pick loses.
 */
public final class SystemToGame {
  private SystemToGame() {}

  public static Game translate(NamedSystem<?> system) {
    Equations rows = system.equations();
    Arena arena =
        new Arena(
            rows.nodeCount,
            rows.offsets,
            rows.operands,
            priorities(rows.signs, rows.count, rows.nodeCount),
            rows.operators);
    return Game.of(arena, system.initial(), new VariableNames(system));
  }

  /**
   * The priority rises by one at each change of sign, from the innermost equation outward. Nested
   * parts get the lowest, since every cycle through them also passes their equation.
   */
  public static int[] priorities(byte[] signs, int count, int nodeCount) {
    int[] priorities = new int[nodeCount];
    int priority = signs[count - 1];
    Arrays.fill(priorities, count, nodeCount, priority);
    for (int equation = count - 1; equation >= 0; equation--) {
      priority += (priority ^ signs[equation]) & 1;
      priorities[equation] = priority;
    }
    return priorities;
  }

  private record VariableNames(NamedSystem<?> system) implements NodeLabels {
    @Override
    public @Nullable String name(int node) {
      return system.equations().isEquation(node) ? system.variables().name(node) : null;
    }
  }
}
