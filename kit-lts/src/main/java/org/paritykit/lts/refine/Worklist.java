package org.paritykit.lts.refine;

import java.util.ArrayList;
import java.util.List;

/** A set of states from which the lowest is taken, at a cost that does not grow with the gaps. */
final class Worklist {
  static final int EMPTY = -1;

  /** A bit for each state, and on each further level a bit for each word that has one. */
  private final long[][] levels;

  /** No word before this one of level 0 has a bit. */
  private int lowest;

  Worklist(int stateCount) {
    List<long[]> all = new ArrayList<>();
    int bits = Math.max(1, stateCount);
    do {
      bits = (bits + 63) >>> 6;
      all.add(new long[bits]);
    } while (bits > 1);
    levels = all.toArray(new long[0][]);
  }

  void add(int state) {
    int word = state >>> 6;
    long[] states = levels[0];
    long before = states[word];
    states[word] = before | (1L << state);
    if (before == 0) {
      announce(word);
    }
  }

  private void announce(int word) {
    lowest = Math.min(lowest, word);
    for (int level = 1, bit = word; level < levels.length; level++, bit >>>= 6) {
      levels[level][bit >>> 6] |= 1L << bit;
    }
  }

  /** Takes the lowest state out, or returns {@link #EMPTY}. */
  int poll() {
    long[] states = levels[0];
    if (states[lowest] == 0 && !findLowest()) {
      return EMPTY;
    }
    long bits = states[lowest];
    states[lowest] = bits & (bits - 1);
    if (states[lowest] == 0) {
      retract(lowest);
    }
    return (lowest << 6) + Long.numberOfTrailingZeros(bits);
  }

  private void retract(int word) {
    for (int level = 1, bit = word; level < levels.length; level++, bit >>>= 6) {
      if ((levels[level][bit >>> 6] &= ~(1L << bit)) != 0) {
        return;
      }
    }
  }

  boolean isEmpty() {
    return levels[levels.length - 1][0] == 0;
  }

  private boolean findLowest() {
    if (isEmpty()) {
      return false;
    }
    int word = 0;
    for (int level = levels.length - 1; level > 0; level--) {
      word = (word << 6) + Long.numberOfTrailingZeros(levels[level][word]);
    }
    lowest = word;
    return true;
  }
}
