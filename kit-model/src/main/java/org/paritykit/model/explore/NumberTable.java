package org.paritykit.model.explore;

/**
 * An open hash table from hashes to the numbers of states. It keeps each hash, so that it seldom
 * has to look at a state that is not the one sought, and never to grow.
 */
public final class NumberTable {
  private static final int MOST_CELLS = 1 << 30;
  private static final int FITS_CACHE = 1 << 16;
  private static final int LARGE = 1 << 22;

  /** A hash above one more than its number; 0 is free. */
  private long[] cells = new long[1 << 8];

  private int size;
  private int hash;
  private int cell;

  /** Reads where some searches will start. The cache misses of one such loop overlap. */
  public void prefetch(int[] hashes, int count) {
    long[] all = cells;
    int mask = all.length - 1;
    long sum = 0;
    for (int index = 0; index < count && all.length > FITS_CACHE; index++) {
      sum += all[hashes[index] & mask];
    }
    cell = (int) sum;
  }

  /** Starts a search, and returns the first number with a hash, or -1. */
  public int first(int sought) {
    hash = sought;
    cell = sought - 1;
    return next();
  }

  /** Returns the next number with that hash, or -1. */
  public int next() {
    long[] all = cells;
    int mask = all.length - 1;
    int at = (cell + 1) & mask;
    long entry = all[at];
    while (entry != 0 && (int) (entry >>> 32) != hash) {
      at = (at + 1) & mask;
      entry = all[at];
    }
    cell = at;
    return (int) entry - 1;
  }

  /** Adds a number where a search has just ended without one. */
  public void add(int number) {
    cells[cell] = ((long) hash << 32) | (number + 1);
    // A search of a large table waits for memory anyway, and then finds eight cells at once.
    int most = cells.length < LARGE ? cells.length / 2 : cells.length / 4 * 3;
    if (++size > most && cells.length < MOST_CELLS) {
      grow();
    }
  }

  private void grow() {
    long[] larger = new long[(cells.length < 1 << 20 ? 4 : 2) * cells.length];
    int mask = larger.length - 1;
    for (long entry : cells) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & mask;
        while (larger[at] != 0) {
          at = (at + 1) & mask;
        }
        larger[at] = entry;
      }
    }
    cells = larger;
  }
}
