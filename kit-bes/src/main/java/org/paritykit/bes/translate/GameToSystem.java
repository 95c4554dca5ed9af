package org.paritykit.bes.translate;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.rows.Variables;
import org.paritykit.model.game.Game;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Settings;

/** The system with a variable {@code Xn} for the node with id n, true where Even wins. */
public final class GameToSystem {
  private GameToSystem() {}

  public static NamedSystem<String> translate(Game game, Settings settings) {
    Arena arena = game.arena();
    int count = arena.nodeCount;
    int[] nodeOf = byFallingPriority(arena);
    int[] equationOf = new int[count];
    for (int equation = 0; equation < count; equation++) {
      equationOf[nodeOf[equation]] = equation;
    }
    int[] offsets = new int[count + 1];
    int[] operands = new int[arena.edgeCount()];
    byte[] operators = new byte[count];
    byte[] signs = new byte[count];
    for (int equation = 0; equation < count; equation++) {
      if ((equation & 0xFFFF) == 0) {
        settings.checkpoint("translating", equation, count);
      }
      int node = nodeOf[equation];
      offsets[equation + 1] = copyRow(arena, node, equationOf, operands, offsets[equation]);
      operators[equation] = arena.owners[node];
      signs[equation] = (byte) (arena.priorities[node] & 1);
    }
    return new NamedSystem<>(
        new Equations(count, count, offsets, operands, operators, signs),
        new Variables<>(new NodeIds(game), nodeOf, equationOf),
        equationOf[game.initialNode()]);
  }

  private static int copyRow(Arena arena, int node, int[] equationOf, int[] operands, int start) {
    int end = start;
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      operands[end++] = equationOf[arena.targets[edge]];
    }
    return end;
  }

  private static int[] byFallingPriority(Arena arena) {
    long[] keys = new long[arena.nodeCount];
    for (int node = 0; node < keys.length; node++) {
      keys[node] = (long) (Integer.MAX_VALUE - arena.priorities[node]) << 32 | node;
    }
    Arrays.sort(keys);
    int[] nodes = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      nodes[rank] = (int) keys[rank];
    }
    return nodes;
  }

  private record NodeIds(Game game) implements Symbols<String> {
    @Override
    public String get(int node) {
      return "X" + game.id(node);
    }

    @Override
    public int find(Object variable) {
      if (!(variable instanceof String name) || !name.startsWith("X")) {
        return NONE;
      }
      Long id = Longs.tryParse(name.substring(1));
      int node = id == null ? NONE : game.nodeWithId(id).orElse(NONE);
      return node != NONE && get(node).equals(name) ? node : NONE;
    }
  }
}
