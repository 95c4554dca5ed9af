package org.paritykit.diagram.table;

import java.util.Arrays;

/**
 * The latest results of operations on diagrams, in one flat array. A key is an operation, which is
 * not 0, and three operands. A new result overwrites any other with the same hash, so a result that
 * was stored may be missing later, but is never wrong. The cache grows whenever as many results
 * have been stored as it holds, up to a bound. One thread may use it.
 */
public final class OperationCache {
  /** What {@link #get} returns for a key that is not there. */
  public static final int MISSING = -1;

  /** An entry is the operation, or 0 if it is empty, the three operands and the result. */
  private static final int WIDTH = 5;

  private static final int FIRST_ENTRIES = 1 << 4;
  private static final int MOST_ENTRIES = 1 << 28;

  private int[] entries = new int[WIDTH * FIRST_ENTRIES];
  private int mask = FIRST_ENTRIES - 1;
  private int storesUntilGrowth = FIRST_ENTRIES;
  private int mostEntries;

  /** Says which entries are still right after some nodes have been freed. */
  public interface Filter {
    boolean keeps(int operation, int a, int b, int c, int result);
  }

  /** Takes the number of entries, of 20 bytes each, at which it stops growing. */
  public OperationCache(int mostEntries) {
    allow(mostEntries);
  }

  /** Changes the number of entries at which it stops growing. It never shrinks. */
  public void allow(int mostEntries) {
    this.mostEntries = Math.min(mostEntries, MOST_ENTRIES);
  }

  /** Returns the result that was stored, or {@link #MISSING}. */
  public int get(int operation, int a, int b, int c) {
    int[] table = entries;
    int at = WIDTH * (Hashes.of(operation, a, b, c) & mask);
    return table[at + 1] == a && table[at + 2] == b && table[at + 3] == c && table[at] == operation
        ? table[at + 4]
        : MISSING;
  }

  /** Stores a result, and returns it. */
  public int put(int operation, int a, int b, int c, int result) {
    if (--storesUntilGrowth < 0) {
      grow();
    }
    store(operation, a, b, c, result);
    return result;
  }

  public void clear() {
    Arrays.fill(entries, 0);
  }

  /** Forgets the entries that the filter does not keep. */
  public void sweep(Filter filter) {
    int[] table = entries;
    for (int at = 0; at < table.length; at += WIDTH) {
      if (table[at] != 0
          && !filter.keeps(table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4])) {
        table[at] = 0;
      }
    }
  }

  private void store(int operation, int a, int b, int c, int result) {
    int[] table = entries;
    int at = WIDTH * (Hashes.of(operation, a, b, c) & mask);
    table[at] = operation;
    table[at + 1] = a;
    table[at + 2] = b;
    table[at + 3] = c;
    table[at + 4] = result;
  }

  private void grow() {
    int count = Math.min(4 * (mask + 1), Integer.highestOneBit(mostEntries));
    if (count > mask + 1) {
      int[] old = entries;
      entries = new int[WIDTH * count];
      mask = count - 1;
      for (int at = 0; at < old.length; at += WIDTH) {
        if (old[at] != 0) {
          store(old[at], old[at + 1], old[at + 2], old[at + 3], old[at + 4]);
        }
      }
    }
    storesUntilGrowth = mask + 1;
  }
}
