package org.paritykit.lts.graph;

import java.util.Arrays;

/** A list of pairs of numbers from 0 on, such as an action and a state, each packed in a long. */
public final class Pairs {
  /** Up to this length the list is kept in order, since most are short and many repeat a pair. */
  private static final int SHORT = 48;

  public long[] packed = new long[2 * SHORT];
  public int size;

  public static long pack(int left, int right) {
    return ((long) left << 32) | right;
  }

  public void add(int left, int right) {
    long pair = pack(left, right);
    long[] all = packed;
    int end = size;
    int place = end;
    if (end < SHORT) {
      while (place > 0 && all[place - 1] > pair) {
        place--;
      }
      if (place > 0 && all[place - 1] == pair) {
        return;
      }
      for (int index = end; index > place; index--) {
        all[index] = all[index - 1];
      }
    } else if (end == all.length) {
      all = packed = Arrays.copyOf(all, 2 * end);
    }
    all[place] = pair;
    size = end + 1;
  }

  /** Puts the pairs in order, and keeps one of those that are equal. */
  public void sortDistinct() {
    if (size > SHORT) {
      sortLong();
    }
  }

  private void sortLong() {
    Arrays.sort(packed, 0, size);
    int kept = 1;
    for (int index = 1; index < size; index++) {
      if (packed[index] != packed[kept - 1]) {
        packed[kept++] = packed[index];
      }
    }
    size = kept;
  }

  public int left(int index) {
    return (int) (packed[index] >>> 32);
  }

  public int right(int index) {
    return (int) packed[index];
  }
}
