package org.paritykit.process.explore;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/**
 * Numbers interned values from 0. One thread at a time adds to it, while others search it: they may
 * then miss the latest values, but never find a wrong number.
 */
final class Dictionary {
  /** An open hash table that is at most half full. */
  private static final class Table {
    /** For each cell a hash, and then one more than its value's number; 0 is free. */
    final int[] cells;

    /** A bit for some bits of each hash. Most searches fail, and this is all that they look at. */
    final long[] filter;

    final @Nullable Value[] values;

    Table(@Nullable Value[] values) {
      this.values = values;
      this.filter = new long[values.length / 4];
      this.cells = new int[4 * values.length];
    }

    void put(int hash, int number) {
      int cell = (2 * hash) & (cells.length - 1);
      while (cells[cell + 1] != 0) {
        cell = (cell + 2) & (cells.length - 1);
      }
      filter[(hash >>> 6) & (filter.length - 1)] |= 1L << hash;
      cells[cell] = hash;
      cells[cell + 1] = number + 1;
    }
  }

  private volatile Table table = new Table(new Value[4]);
  private int size;

  /** Returns the number of a value, which need not be interned, or -1. */
  int find(Value value) {
    Table current = table;
    int hash = value.hash;
    long[] filter = current.filter;
    if ((filter[(hash >>> 6) & (filter.length - 1)] & 1L << hash) == 0) {
      return -1;
    }
    int[] cells = current.cells;
    for (int cell = 2 * hash; ; cell += 2) {
      cell &= cells.length - 1;
      int number = cells[cell + 1] - 1;
      if (number < 0) {
        return number;
      }
      if (cells[cell] == hash) {
        Value known = current.values[number];
        if (known == value || (known != null && Values.areSame(known, value))) {
          return number;
        }
      }
    }
  }

  /** Adds a value that is new, and returns its number. */
  int add(Value value) {
    Table current = table;
    if (size == current.values.length) {
      current = new Table(Arrays.copyOf(current.values, 2 * size));
      for (int number = 0; number < size; number++) {
        current.put(get(number).hash, number);
      }
    }
    current.values[size] = value;
    current.put(value.hash, size);
    table = current;
    return size++;
  }

  Value get(int number) {
    return requireNonNull(table.values[number]);
  }
}
