package org.paritykit.mucalc.position;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A map from natural numbers to positive ones, in memory linear in its size: a hash table while the
 * keys are few for their range, and an array from then on.
 */
public final class IntTable {
  /** An array may have this many cells for each key in it. */
  private static final int SPARSENESS = 16;

  /** An array this short is no larger than an empty hash table. */
  private static final int SHORT = 64;

  private static final int[] EMPTY = {};

  private int[] dense = EMPTY;
  private @Nullable Int2IntOpenHashMap sparse;
  private int range;
  private int size;

  /** Starts a table for keys that are expected, but need not be, below {@code range}. */
  public IntTable(int range) {
    this.range = range;
  }

  /** Returns the value of a key, or 0. */
  public int get(int key) {
    return key < dense.length ? dense[key] : getSparse(key);
  }

  public void put(int key, int value) {
    if (key < dense.length) {
      size += dense[key] == 0 ? 1 : 0;
      dense[key] = value;
    } else {
      putSparse(key, value);
    }
  }

  public int size() {
    return size;
  }

  /** Turns to an array now, for a table that is likely to fill. */
  public void makeDense() {
    dense = Arrays.copyOf(dense, range);
    if (sparse != null) {
      for (Int2IntMap.Entry entry : Int2IntMaps.fastIterable(sparse)) {
        dense[entry.getIntKey()] = entry.getIntValue();
      }
      sparse = null;
    }
  }

  private int getSparse(int key) {
    return sparse == null ? 0 : sparse.get(key);
  }

  private void putSparse(int key, int value) {
    if (key >= range) {
      range = (int) Math.min(2L * key + 1, Integer.MAX_VALUE - 8);
    }
    if (range <= SHORT + (long) SPARSENESS * size) {
      makeDense();
      put(key, value);
      return;
    }
    if (sparse == null) {
      sparse = new Int2IntOpenHashMap(4);
    }
    size += sparse.put(key, value) == 0 ? 1 : 0;
  }
}
