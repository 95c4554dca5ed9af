package org.paritykit.algorithms.region;

/**
 * A set of priorities with quick neighbours. It is a tree of bit sets, since a flat one would scan
 * its gaps at every step of a game with a million priorities.
 */
final class PrioritySet {
  static final int NONE = -1;

  /** A bit of one layer tells whether the word of that number in the layer below has any. */
  private final long[][] layers;

  PrioritySet(int maxPriority) {
    int depth = 1;
    for (int rest = maxPriority >> 6; rest > 0; rest >>= 6) {
      depth++;
    }
    layers = new long[depth][];
    for (int layer = 0, last = maxPriority >> 6; layer < depth; layer++, last >>= 6) {
      layers[layer] = new long[last + 1];
    }
  }

  void add(int priority) {
    for (int layer = 0, bit = priority; layer < layers.length; layer++, bit >>= 6) {
      layers[layer][bit >> 6] |= 1L << bit;
    }
  }

  void remove(int priority) {
    for (int layer = 0, bit = priority; layer < layers.length; layer++, bit >>= 6) {
      layers[layer][bit >> 6] &= ~(1L << bit);
      if (layers[layer][bit >> 6] != 0) {
        return;
      }
    }
  }

  int lowest() {
    if (layers[layers.length - 1][0] == 0) {
      return NONE;
    }
    int found = 0;
    for (int layer = layers.length - 1; layer >= 0; layer--) {
      found = (found << 6) + Long.numberOfTrailingZeros(layers[layer][found]);
    }
    return found;
  }

  /** Returns the highest member up to a priority, which is at most the set's greatest. */
  int floor(int priority) {
    int layer = 0;
    int found = priority;
    while (true) {
      if (found < 0) {
        return NONE;
      }
      long word = layers[layer][found >> 6] & (-1L >>> (63 - (found & 63)));
      if (word != 0) {
        found = (found & ~63) + highestBit(word);
        break;
      }
      found = (found >> 6) - 1;
      layer++;
    }
    while (--layer >= 0) {
      found = (found << 6) + highestBit(layers[layer][found]);
    }
    return found;
  }

  private static int highestBit(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
