package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.Nullable;

/** An array of zeros that takes no memory until something is stored. Threads may fill it. */
final class RareLongs {
  private final int length;
  private volatile long @Nullable [] values;

  RareLongs(int length) {
    this.length = length;
  }

  boolean isUnused() {
    return values == null;
  }

  long get(int index) {
    long[] stored = values;
    return stored == null ? 0 : stored[index];
  }

  void set(int index, long value) {
    long[] stored = values;
    (stored == null ? allocate() : stored)[index] = value;
  }

  private synchronized long[] allocate() {
    long[] stored = values;
    if (stored == null) {
      stored = new long[length];
      values = stored;
    }
    return stored;
  }
}
