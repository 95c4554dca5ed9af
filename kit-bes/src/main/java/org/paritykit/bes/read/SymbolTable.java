package org.paritykit.bes.read;

import static org.paritykit.bes.rows.Symbols.NONE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Gives keys their symbols. Tools number the variables of large systems, and neighbours use
 * neighbours, so small keys index an array: hashing them would miss the cache at every look-up.
 */
final class SymbolTable {
  private static final int ALWAYS_SMALL = 1 << 20;

  /** How much longer than the number of symbols the array may be. */
  private static final int SPARSENESS = 4;

  /** One more than the symbol, so that 0 is none. */
  private int[] small = {};

  private final Long2IntOpenHashMap hashed = new Long2IntOpenHashMap();
  private final LongArrayList keys = new LongArrayList();

  /** Tells whether an array up to a key is in proportion to that many symbols. */
  static boolean isSmall(long key, int symbols) {
    return key >= 0 && key < Math.min(ALWAYS_SMALL + (long) SPARSENESS * symbols, 1 << 30);
  }

  int find(long key) {
    int symbol = key >= 0 && key < small.length ? small[(int) key] - 1 : NONE;
    return symbol != NONE || hashed.isEmpty() ? symbol : hashed.getOrDefault(key, NONE);
  }

  /** Gives a new key the next symbol. */
  int add(long key) {
    int symbol = keys.size();
    keys.add(key);
    if (isSmall(key, symbol)) {
      small = IntArrays.grow(small, (int) key + 1);
      small[(int) key] = symbol + 1;
    } else {
      hashed.put(key, symbol);
    }
    return symbol;
  }

  long keyOf(int symbol) {
    return keys.getLong(symbol);
  }
}
