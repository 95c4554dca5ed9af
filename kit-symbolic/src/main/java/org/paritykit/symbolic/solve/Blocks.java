package org.paritykit.symbolic.solve;

import static org.paritykit.symbolic.game.PositionTable.members;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.model.graph.StrongComponents;
import org.paritykit.symbolic.game.PositionTable;

/**
 * Sorts positions into blocks, each of which leads only to itself and to earlier ones, and gives
 * them as few priorities as keep the winner of every cycle. A formula without alternation gets one
 * priority in each block, and so needs one attraction for each.
 */
final class Blocks {
  /** The kinds of block are 0 and 1, where that player wins all cycles, and this. */
  private static final int ALTERNATING = 2;

  private static final int KINDS = 3;
  private static final int ACYCLIC = -1;

  /** By position. */
  final int[] priorities;

  /** The earliest first. */
  final List<BitSet> blocks = new ArrayList<>();

  private final PositionTable positions;
  private final int[] offsets;
  private final int[] targets;

  /** Takes the positions that have nodes. */
  Blocks(PositionTable positions, BitSet included) {
    this.positions = positions;
    priorities = new int[included.length()];
    offsets = new int[priorities.length + 1];
    IntArrayList edges = new IntArrayList();
    for (int position = 0; position < priorities.length; position++) {
      for (int next : included.get(position) ? positions.successors(position) : new int[0]) {
        if (included.get(next)) {
          edges.add(next);
        }
      }
      offsets[position + 1] = edges.size();
    }
    targets = edges.toIntArray();
    sort(components(members(included)));
  }

  /** Puts each component in the first block of its kind that comes after all it leads to. */
  private void sort(List<int[]> components) {
    int[] blockOf = new int[priorities.length];
    List<BitSet> all = new ArrayList<>();
    BitSet acyclic = new BitSet();
    for (int[] component : components) {
      int block = 0;
      for (int position : component) {
        for (int edge = offsets[position]; edge < offsets[position + 1]; edge++) {
          block = Math.max(block, blockOf[targets[edge]]);
        }
      }
      int kind = kindOf(component);
      block += kind == ACYCLIC ? 0 : Math.floorMod(kind - block, KINDS);
      while (all.size() <= block) {
        all.add(new BitSet());
      }
      for (int position : component) {
        blockOf[position] = block;
        all.get(block).set(position);
        acyclic.set(position, kind == ACYCLIC);
      }
    }
    for (int block = 0; block < all.size(); block++) {
      for (int position : members(all.get(block))) {
        if (block % KINDS != ALTERNATING || acyclic.get(position)) {
          priorities[position] = block % KINDS % 2;
        }
      }
      if (!all.get(block).isEmpty()) {
        blocks.add(all.get(block));
      }
    }
  }

  private int kindOf(int[] component) {
    if (!hasCycle(component)) {
      return ACYCLIC;
    }
    int top = compress(component);
    for (int position : component) {
      if (priorities[position] != top) {
        return ALTERNATING;
      }
    }
    return top % 2;
  }

  /**
   * Gives a component with cycles its priorities, by the method of Carton and Maceiras, and returns
   * the highest. A position on no cycle that avoids the top priority may as well have that.
   */
  private int compress(int[] component) {
    int highest = 0;
    for (int position : component) {
      highest = Math.max(highest, positions.graph.priority(position));
    }
    IntArrayList lower = new IntArrayList();
    for (int position : component) {
      if (positions.graph.priority(position) < highest) {
        lower.add(position);
      }
    }
    int top = highest % 2;
    BitSet onLowerCycle = new BitSet();
    for (int[] inner : components(lower.toIntArray())) {
      if (hasCycle(inner)) {
        int innerTop = compress(inner);
        top = Math.max(top, innerTop + (innerTop + highest) % 2);
        for (int position : inner) {
          onLowerCycle.set(position);
        }
      }
    }
    for (int position : component) {
      priorities[position] = onLowerCycle.get(position) ? priorities[position] : top;
    }
    return top;
  }

  private boolean hasCycle(int[] component) {
    boolean loops = component.length > 1;
    for (int edge = offsets[component[0]]; edge < offsets[component[0] + 1]; edge++) {
      loops |= targets[edge] == component[0];
    }
    return loops;
  }

  /** Returns the strong components among some positions, each after those that it leads to. */
  private List<int[]> components(int[] among) {
    List<int[]> components = new ArrayList<>();
    new StrongComponents(priorities.length, offsets, targets) {
      void run() {
        for (int position : among) {
          include(position);
        }
        for (int position : among) {
          searchFrom(position);
        }
      }

      @Override
      protected void found(IntList nodes, int from) {
        components.add(nodes.subList(from, nodes.size()).toIntArray());
      }
    }.run();
    return components;
  }
}
