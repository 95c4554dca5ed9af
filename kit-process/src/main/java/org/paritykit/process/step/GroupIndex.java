package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.AllowSet;

/**
 * The groups of the current state by their action names, for one thread. Each multiset of names
 * that has ever been met has a row, which is a set of the groups' numbers. It is a list of words of
 * 64 bits, so a state costs no more than its own groups, however many names there are.
 */
final class GroupIndex {
  /** The row of the groups that any number of parts may do at once, such as {@code tau}. */
  static final int UNRESTRICTED = 0;

  /** The end of a list. */
  static final int NONE = 0;

  private final AllowSet allowed;
  private final List<ActionNames> namesOfRows = new ArrayList<>();
  private final Int2ObjectOpenHashMap<IntList> rowsByName = new Int2ObjectOpenHashMap<>();
  private int[] rowByNumber = new int[0];
  private boolean[] isUnrestricted = new boolean[8];
  int rowCount = 1;

  /** The first cell of each row. A cell has some bits, the word that they are, and a next cell. */
  int[] first = new int[8];

  long[] bits = new long[8];
  int[] word = new int[8];
  int[] next = new int[8];
  private int[] rowOf = new int[8];
  private int cellCount = 1;

  GroupIndex(AllowSet allowed) {
    this.allowed = allowed;
  }

  ActionNames names(int row) {
    return namesOfRows.get(row - 1);
  }

  /** Returns the rows that have an action's name, in rising order. */
  IntList rowsWith(int name) {
    return rowsByName.getOrDefault(name, IntList.of());
  }

  /** Takes the first so many groups as those of the current state, and notes the row of each. */
  void fill(TransitionGroup[] groups, int count, int[] rows) {
    for (int cell = 1; cell < cellCount; cell++) {
      first[rowOf[cell]] = NONE;
    }
    cellCount = 1;
    for (int group = 0; group < count; group++) {
      ActionNames names = groups[group].names;
      int known = names.number < rowByNumber.length ? rowByNumber[names.number] : 0;
      int row = known > 0 ? known : addRow(names);
      rows[group] = row;
      int cell = first[row];
      if (cell != NONE && word[cell] == group >>> 6) {
        bits[cell] |= 1L << group;
      } else {
        addTo(row, group);
      }
      if (isUnrestricted[row]) {
        addTo(UNRESTRICTED, group);
      }
    }
  }

  private void addTo(int row, int group) {
    int cell = first[row];
    if (cell != NONE && word[cell] == group >>> 6) {
      bits[cell] |= 1L << group;
      return;
    }
    if (cellCount == bits.length) {
      bits = Arrays.copyOf(bits, 2 * cellCount);
      word = Arrays.copyOf(word, 2 * cellCount);
      next = Arrays.copyOf(next, 2 * cellCount);
      rowOf = Arrays.copyOf(rowOf, 2 * cellCount);
    }
    bits[cellCount] = 1L << group;
    word[cellCount] = group >>> 6;
    next[cellCount] = cell;
    rowOf[cellCount] = row;
    first[row] = cellCount++;
  }

  private int addRow(ActionNames names) {
    int row = rowCount++;
    namesOfRows.add(names);
    rowByNumber = IntArrays.grow(rowByNumber, names.number + 1);
    rowByNumber[names.number] = row;
    if (row == first.length) {
      first = Arrays.copyOf(first, 2 * row);
      isUnrestricted = Arrays.copyOf(isUnrestricted, 2 * row);
    }
    isUnrestricted[row] = allowed.isUnrestricted(names.numbers);
    for (int name : names.numbers.toIntArray()) {
      rowsByName.putIfAbsent(name, new IntArrayList());
      IntList rows = rowsWith(name);
      if (rows.isEmpty() || rows.getInt(rows.size() - 1) != row) {
        rows.add(row);
      }
    }
    return row;
  }
}
