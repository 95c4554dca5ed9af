package org.paritykit.algorithms.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;

/** A parametrized game in which everything but the number of nodes can change. */
public final class EditableGame {
  /** Stands for the assigned winner of a node that is no parameter. */
  public static final byte NO_PARAMETER = -1;

  final IndexedArena original;
  final EditableRows successors;
  final EditableRows predecessors;
  final int[] priorities;
  final byte[] owners;
  final byte[] parameters;

  public EditableGame(Arena arena, int threads) {
    original = new IndexedArena(arena, threads);
    Predecessors incoming = original.predecessors();
    successors = new EditableRows(arena.offsets, arena.targets);
    predecessors = new EditableRows(incoming.offsets, incoming.sources);
    priorities = Arrays.copyOf(arena.priorities, arena.nodeCount);
    owners = Arrays.copyOf(arena.owners, arena.nodeCount);
    parameters = new byte[arena.nodeCount];
    Arrays.fill(parameters, NO_PARAMETER);
  }

  /** Returns the game as it is now, reduced: a parameter is a self-loop that its winner wins. */
  public Arena reduced() {
    int[] offsets = new int[owners.length + 1];
    int[] reducedPriorities = priorities.clone();
    IntArrayList targets = new IntArrayList();
    for (int node = 0; node < owners.length; node++) {
      if (parameters[node] != NO_PARAMETER) {
        reducedPriorities[node] = parameters[node];
        targets.add(node);
      } else {
        for (int edge = 0, degree = successors.size(node); edge < degree; edge++) {
          targets.add(successors.get(node, edge));
        }
      }
      offsets[node + 1] = targets.size();
    }
    return new Arena(owners.length, offsets, targets.elements(), reducedPriorities, owners.clone());
  }
}
