package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.paritykit.model.explore.NumberTable;

/** Numbers sets of numbers from 0, as they first appear. */
public final class IntSets {
  private final NumberTable table = new NumberTable();
  private final IntArrayList starts = IntArrayList.of(0);
  private int[] members = new int[16];

  /** Sorts the start of an array, keeps one of equal numbers, and returns how many are left. */
  public static int sortDistinct(int[] values, int length) {
    Arrays.sort(values, 0, length);
    int kept = Math.min(length, 1);
    for (int index = 1; index < length; index++) {
      if (values[index] != values[kept - 1]) {
        values[kept++] = values[index];
      }
    }
    return kept;
  }

  /** Returns the number of the set that the start of an array lists in order. */
  public int number(int[] sorted, int length) {
    int hash = length;
    for (int index = 0; index < length; index++) {
      hash = (hash + sorted[index]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    for (int set = table.first(hash); set >= 0; set = table.next()) {
      if (Arrays.equals(members, start(set), start(set + 1), sorted, 0, length)) {
        return set;
      }
    }
    int start = memberCount();
    members = IntArrays.grow(members, Math.addExact(start, length));
    System.arraycopy(sorted, 0, members, start, length);
    table.add(count());
    starts.add(start + length);
    return count() - 1;
  }

  public int count() {
    return starts.size() - 1;
  }

  /** Returns the sizes of all sets together. */
  public int memberCount() {
    return starts.topInt();
  }

  public int size(int set) {
    return start(set + 1) - start(set);
  }

  public int member(int set, int index) {
    return members[start(set) + index];
  }

  public int[] members(int set) {
    return Arrays.copyOfRange(members, start(set), start(set + 1));
  }

  public boolean contains(int set, int value) {
    return Arrays.binarySearch(members, start(set), start(set + 1), value) >= 0;
  }

  public boolean isSubset(int small, int large) {
    int from = start(large);
    int end = start(large + 1);
    if (size(small) >= end - from) {
      return small == large;
    }
    for (int index = start(small); index < start(small + 1) && from >= 0; index++) {
      from = Arrays.binarySearch(members, from, end, members[index]);
    }
    return from >= 0;
  }

  private int start(int set) {
    return starts.getInt(set);
  }
}
