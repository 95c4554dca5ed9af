package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.paritykit.model.graph.Arena;

/**
 * Numbered tuples that hold a counter for each priority, the highest being the most significant. A
 * tuple is kept as one wide binary number, so with few priorities it is a single word, and a
 * counter that overflows carries into the next by itself.
 */
final class Tuples {
  private static final int DIGIT_BITS = 62;
  private static final long DIGIT = (1L << DIGIT_BITS) - 1;

  /** The words of one tuple. The first is the most significant, and has the sign. */
  final int words;

  private long[] digits = {};

  /** Makes tuples of zeros, with room for numbers of so many bits and one more. */
  Tuples(int count, int bits) {
    words = words(bits);
    reserve(count);
  }

  /** Makes room for so many tuples in all. */
  void reserve(int count) {
    if ((long) count * words > Arrays.MAX_ARRAY_SIZE) {
      throw new OutOfMemoryError("the game has too many priorities for a tuple in each node");
    }
    digits = LongArrays.grow(digits, count * words);
  }

  static int words(int bits) {
    return bits / DIGIT_BITS + 1;
  }

  /** Returns for each priority the bits that it takes to count the nodes that have it. */
  static int[] counterBits(Arena game) {
    int[] bits = new int[game.priorities[0] + 1];
    for (int node = 0; node < game.nodeCount; node++) {
      bits[game.priorities[node]]++;
    }
    for (int priority = 0; priority < bits.length; priority++) {
      bits[priority] = Integer.SIZE - Integer.numberOfLeadingZeros(bits[priority]);
    }
    return bits;
  }

  /** Returns the lowest bit of each counter, and after those the number of all bits. */
  static int[] places(int[] counterBits) {
    int[] places = new int[counterBits.length + 1];
    for (int priority = 0; priority < counterBits.length; priority++) {
      places[priority + 1] = places[priority] + counterBits[priority];
    }
    return places;
  }

  int compare(int tuple, int other) {
    long[] digits = this.digits;
    int at = tuple * words;
    int otherAt = other * words;
    for (int last = at + words - 1; at < last && digits[at] == digits[otherAt]; at++) {
      otherAt++;
    }
    return Long.compare(digits[at], digits[otherAt]);
  }

  /** Rounds a positive tuple to a number that never falls as the tuple grows. */
  long magnitude(int tuple) {
    int at = tuple * words;
    int last = at + words - 1;
    while (at < last && digits[at] == 0) {
      at++;
    }
    return (long) (last - at) << 38 | Double.doubleToRawLongBits((double) digits[at]) >>> 25;
  }

  long hash(int tuple) {
    long hash = 0;
    for (int at = tuple * words, end = at + words; at < end; at++) {
      hash = HashCommon.mix(hash + digits[at]);
    }
    return hash;
  }

  void copy(int to, int from) {
    if (words == 1) {
      digits[to] = digits[from];
    } else {
      System.arraycopy(digits, from * words, digits, to * words, words);
    }
  }

  /** Adds a power of two, or with a sign of -1 subtracts it. */
  void add(int tuple, int bit, int sign) {
    long[] digits = this.digits;
    int first = tuple * words;
    int at = first + words - 1 - bit / DIGIT_BITS;
    long carry = (long) sign << bit % DIGIT_BITS;
    for (; at > first && carry != 0; at--) {
      long sum = digits[at] + carry;
      digits[at] = sum & DIGIT;
      carry = sum >> DIGIT_BITS;
    }
    digits[first] += carry;
  }

  void subtract(int to, int from, int subtrahend) {
    long[] digits = this.digits;
    int first = to * words;
    int toFrom = (from - to) * words;
    int toSubtrahend = (subtrahend - to) * words;
    long borrow = 0;
    for (int at = first + words - 1; at > first; at--) {
      long difference = digits[at + toFrom] - digits[at + toSubtrahend] + borrow;
      digits[at] = difference & DIGIT;
      borrow = difference >> DIGIT_BITS;
    }
    digits[first] = digits[first + toFrom] - digits[first + toSubtrahend] + borrow;
  }

  void clearBelow(int tuple, int bit) {
    int last = (tuple + 1) * words - 1;
    int at = last - bit / DIGIT_BITS;
    digits[at] &= -1L << bit % DIGIT_BITS;
    while (at < last) {
      digits[++at] = 0;
    }
  }

  /** Whether a tuple has outgrown the bits that it was made for. */
  boolean overflows(int tuple, int bits) {
    return digits[tuple * words] >> bits % DIGIT_BITS != 0;
  }
}
