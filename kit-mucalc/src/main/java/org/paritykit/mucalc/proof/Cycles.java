package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.model.graph.StrongComponents;

/** The strongly connected components that have a cycle, among the turns of a search. */
final class Cycles extends StrongComponents {
  /** The component of a turn that is on no cycle. */
  static final int NONE = -1;

  private final int[] offsets;
  private final int[] targets;
  private final int[] components;

  private Cycles(int[] offsets, int[] targets) {
    super(offsets.length - 1, offsets, targets);
    this.offsets = offsets;
    this.targets = targets;
    components = new int[offsets.length - 1];
    Arrays.fill(components, NONE);
  }

  /** Names each turn's component by one of its turns, in the graph without those removed. */
  static int[] components(int[] offsets, int[] targets, BitSet removed) {
    Cycles cycles = new Cycles(offsets, targets);
    int count = cycles.components.length;
    for (int turn = removed.nextClearBit(0); turn < count; turn = removed.nextClearBit(turn + 1)) {
      cycles.include(turn);
    }
    for (int turn = 0; turn < count; turn++) {
      cycles.searchFrom(turn);
    }
    return cycles.components;
  }

  @Override
  protected void found(IntList turns, int from) {
    int first = turns.getInt(from);
    for (int edge = offsets[first]; edge < offsets[first + 1]; edge++) {
      if (isInComponent(targets[edge])) {
        for (int index = from; index < turns.size(); index++) {
          components[turns.getInt(index)] = first;
        }
        return;
      }
    }
  }
}
