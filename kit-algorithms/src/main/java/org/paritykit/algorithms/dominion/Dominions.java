package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/** Brings what was solved elsewhere into the engine. */
public final class Dominions {
  private Dominions() {}

  /**
   * Takes one step on sets for each player, at level +∞, and returns the nodes that it settled.
   *
   * @param winners for each of the nodes, its winner or {@link DominionSearch#UNDECIDED}
   * @param directs for each that has a winner, a direct justification that stays in its dominion
   */
  public static IntArrayList settle(Engine engine, IntList nodes, byte[] winners, int[] directs) {
    IntArrayList settled = new IntArrayList();
    IntArrayList chosen = new IntArrayList();
    for (int player = 0; player < 2; player++) {
      int first = settled.size();
      chosen.clear();
      for (int position = 0; position < nodes.size(); position++) {
        if (winners[position] == player) {
          settled.add(nodes.getInt(position));
          chosen.add(directs[position]);
        }
      }
      if (!chosen.isEmpty()) {
        int[] members = Arrays.copyOfRange(settled.elements(), first, settled.size());
        engine.justifyAll(members, chosen.toIntArray(), NodeState.infinity(player));
      }
    }
    return settled;
  }
}
