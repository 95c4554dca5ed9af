package org.paritykit.bes.instantiate;

import java.util.Arrays;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Variables;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/** The game of instances as a system, in which the nodes stand in the order of their equations. */
public final class InstanceRows {
  public final NamedSystem<String> system;

  private final int[] rowOfNode;

  InstanceRows(Arena arena, InstanceGame game, byte[] signOfEquation) {
    InstanceTable instances = game.instances;
    int count = instances.vectors.count();
    int[] nextRow = new int[signOfEquation.length + 1];
    for (int instance = 0; instance < count; instance++) {
      nextRow[instances.equationOf(instance) + 1]++;
    }
    Arrays.parallelPrefix(nextRow, Integer::sum);
    rowOfNode = new int[arena.nodeCount];
    int[] rowOfInstance = new int[count];
    int[] instanceOfRow = new int[count];
    byte[] signs = new byte[count];
    for (int node = 0; node < arena.nodeCount; node++) {
      int instance = game.instanceOf(node);
      int equation = instance < 0 ? signOfEquation.length : instances.equationOf(instance);
      int row = nextRow[equation]++;
      rowOfNode[node] = row;
      if (instance >= 0) {
        rowOfInstance[instance] = row;
        instanceOfRow[row] = instance;
        signs[row] = signOfEquation[equation];
      }
    }
    Variables<String> names = new Variables<>(instances, instanceOfRow, rowOfInstance);
    system = new NamedSystem<>(moved(arena, count, signs), names, rowOfNode[0]);
  }

  private Equations moved(Arena arena, int count, byte[] signs) {
    int[] offsets = new int[arena.nodeCount + 1];
    byte[] operators = new byte[arena.nodeCount];
    for (int node = 0; node < arena.nodeCount; node++) {
      offsets[rowOfNode[node] + 1] = arena.offsets[node + 1] - arena.offsets[node];
      operators[rowOfNode[node]] = arena.owners[node];
    }
    for (int row = 0; row < arena.nodeCount; row++) {
      offsets[row + 1] += offsets[row];
    }
    int[] operands = new int[offsets[arena.nodeCount]];
    for (int node = 0; node < arena.nodeCount; node++) {
      int next = offsets[rowOfNode[node]];
      for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
        operands[next++] = rowOfNode[arena.targets[edge]];
      }
    }
    return new Equations(count, arena.nodeCount, offsets, operands, operators, signs);
  }

  /** Returns a solution of the game of instances as one of the system's own game. */
  public Solution moved(Solution solution) {
    SolutionArrays byNode = solution.arrays();
    byte[] winners = new byte[rowOfNode.length];
    int[] moves = new int[rowOfNode.length];
    for (int node = 0; node < rowOfNode.length; node++) {
      winners[rowOfNode[node]] = byNode.winners[node];
      moves[rowOfNode[node]] = byNode.moves[node] < 0 ? -1 : rowOfNode[byNode.moves[node]];
    }
    return Solution.of(SystemToGame.translate(system), new SolutionArrays(winners, moves));
  }
}
