package org.paritykit.model.access;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;

/**
 * Wraps and unwraps the arrays of games and solutions without copying them. It goes by reflection,
 * once for each game, so that the exported classes stay immutable and need not know of it.
 */
public final class Internals {
  private Internals() {}

  /** Wraps an arena whose targets are all nodes of it. */
  public static Game game(Arena arena, int initialNode, NodeLabels labels) {
    return construct(
        Game.class,
        new Class<?>[] {Arena.class, int.class, NodeLabels.class},
        arena,
        initialNode,
        labels);
  }

  public static Arena arena(Game game) {
    return (Arena) read(game, "arena");
  }

  public static NodeLabels labels(Game game) {
    return (NodeLabels) read(game, "labels");
  }

  /** Wraps winners (0, 1, or negative for none) and moves (negative for none). */
  public static Solution solution(Game game, byte[] winners, int[] moves) {
    return construct(
        Solution.class,
        new Class<?>[] {Game.class, byte[].class, int[].class},
        game,
        winners,
        moves);
  }

  public static byte[] winners(Solution solution) {
    return (byte[]) read(solution, "winners");
  }

  public static int[] moves(Solution solution) {
    return (int[]) read(solution, "moves");
  }

  private static <T> T construct(Class<T> type, Class<?>[] parameters, Object... arguments) {
    try {
      Constructor<T> constructor = type.getDeclaredConstructor(parameters);
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot construct " + type, e);
    }
  }

  private static Object read(Object holder, String name) {
    try {
      Field field = holder.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(holder);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + name, e);
    }
  }
}
