package org.paritykit.bes.instantiate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/** One part of the vector that an instance is kept as. It numbers its values, for all threads. */
final class Slot {
  final int part;

  /** An open hash table, read without a lock: who misses an entry looks again under it. */
  private volatile @Nullable Entry[] table = new Entry[16];

  private volatile Value[] values = new Value[8];
  private int count;

  private record Entry(Value value, int number) {}

  Slot(int part) {
    this.part = part;
  }

  synchronized int count() {
    return count;
  }

  Value value(int number) {
    return values[number];
  }

  int number(Value value) {
    @Nullable Entry[] entries = table;
    int mask = entries.length - 1;
    for (int at = value.hash & mask; ; at = (at + 1) & mask) {
      Entry entry = entries[at];
      if (entry == null) {
        return add(value);
      }
      if (entry.value == value) {
        return entry.number;
      }
    }
  }

  private synchronized int add(Value value) {
    int cell = cellOf(value, table);
    Entry entry = table[cell];
    if (entry != null) {
      return entry.number;
    }
    Value[] all = count < values.length ? values : Arrays.copyOf(values, 2 * count);
    all[count] = value;
    values = all;
    @Nullable Entry[] entries = table;
    entries[cell] = new Entry(value, count);
    if (++count > entries.length / 2) {
      @Nullable Entry[] larger = new Entry[2 * entries.length];
      for (Entry old : entries) {
        if (old != null) {
          larger[cellOf(old.value, larger)] = old;
        }
      }
      table = larger;
    }
    return count - 1;
  }

  private static int cellOf(Value value, @Nullable Entry[] entries) {
    int mask = entries.length - 1;
    int at = value.hash & mask;
    for (Entry entry = entries[at]; entry != null && entry.value != value; entry = entries[at]) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
