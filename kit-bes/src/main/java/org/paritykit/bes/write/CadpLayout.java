package org.paritykit.bes.write;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.paritykit.bes.rows.CadpName;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.SystemComponents;

/**
 * Gives every node of a system without alternation a {@link CadpName}, so that a block has one sign
 * and the query is {@code X0} of {@code B0}. Nested parts become variables too.
 */
final class CadpLayout {
  private static final int NONE = -1;

  /** For each node, its name. */
  final long[] names;

  /** The nodes in the order of their names. */
  final int[] order;

  private final Equations rows;
  private final Int2IntMap signOfBlock = new Int2IntOpenHashMap();

  CadpLayout(NamedSystem<?> system, SystemComponents components) {
    rows = system.equations();
    names = new long[rows.nodeCount];
    order = new int[rows.nodeCount];
    if (!keepNames(system)) {
      signOfBlock.clear();
      number(system.initial(), components);
    }
  }

  byte signOf(int block) {
    return (byte) signOfBlock.get(block);
  }

  /** Keeps the variables' own names if they are such a layout already. */
  private boolean keepNames(NamedSystem<?> system) {
    for (int equation = 0; equation < rows.count; equation++) {
      names[equation] = CadpName.parse(system.variables().name(equation));
      int block = CadpName.block(names[equation]);
      if (names[equation] == CadpName.INVALID
          || signOfBlock.getOrDefault(block, rows.signs[equation]) != rows.signs[equation]) {
        return false;
      }
      signOfBlock.put(block, rows.signs[equation]);
    }
    if (rows.nodeCount > rows.count || names[system.initial()] != CadpName.of(0, 0)) {
      return false;
    }
    sort();
    for (int rank = 1; rank < order.length; rank++) {
      if (names[order[rank]] == names[order[rank - 1]]) {
        return false;
      }
    }
    return true;
  }

  /** One block for each level, so that no two blocks depend on each other. */
  private void number(int initial, SystemComponents components) {
    int[] levels = levels(components);
    int initialLevel = levels[components.of(initial)];
    int levelCount = Arrays.stream(levels).max().orElseThrow() + 1;
    int[] blockOfLevel = new int[levelCount];
    for (int level = 0; level < levelCount; level++) {
      blockOfLevel[level] = level <= initialLevel ? initialLevel - level : level;
      signOfBlock.put(blockOfLevel[level], level & 1);
    }
    int[] sizes = new int[levelCount];
    sizes[initialLevel] = 1;
    for (int node = 0; node < rows.nodeCount; node++) {
      int level = levels[components.of(node)];
      names[node] = CadpName.of(blockOfLevel[level], node == initial ? 0 : sizes[level]++);
    }
    sort();
  }

  /** A component's level has the parity of its sign, and is not below that of any that it uses. */
  private int[] levels(SystemComponents components) {
    int[] levels = new int[components.count()];
    int[] signs = new int[components.count()];
    Arrays.fill(signs, NONE);
    for (int equation = 0; equation < rows.count; equation++) {
      signs[components.of(equation)] = rows.signs[equation];
    }
    for (int rank = 0; rank < rows.nodeCount; rank++) {
      int node = components.nodeAt(rank);
      int component = components.of(node);
      int level = levels[component];
      for (int index = rows.offsets[node]; index < rows.offsets[node + 1]; index++) {
        level = Math.max(level, levels[components.of(rows.operands[index])]);
      }
      levels[component] =
          signs[component] == NONE ? level : level + ((level ^ signs[component]) & 1);
    }
    return levels;
  }

  private void sort() {
    Arrays.setAll(order, node -> node);
    LongArrays.radixSortIndirect(order, names, false);
  }
}
