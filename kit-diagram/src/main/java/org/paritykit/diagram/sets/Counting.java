package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.ONE;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;

/** Counts the vectors of sets. */
public final class Counting {
  private Counting() {}

  /** Returns the number of a set's vectors. */
  public static BigInteger size(Forest forest, int set) {
    return size(forest, set, new Int2ObjectOpenHashMap<>());
  }

  /** Does the same, with a table of the sizes found so far. */
  static BigInteger size(Forest forest, int set, Int2ObjectMap<BigInteger> sizes) {
    BigInteger size = set == ONE ? BigInteger.ONE : sizes.get(set);
    if (size == null) {
      size = BigInteger.ZERO;
      forest.spend(forest.width(set));
      for (int edge = 0; edge < forest.width(set); edge++) {
        size = size.add(size(forest, forest.child(set, edge), sizes));
      }
      sizes.put(set, size);
    }
    return size;
  }

  /** Returns about the same, sooner. An overseer may call it. */
  public static double roughSize(Forest forest, int set) {
    return roughSize(forest, set, new Int2DoubleOpenHashMap());
  }

  static double roughSize(Forest forest, int set, Int2DoubleOpenHashMap sizes) {
    double size = set == ONE ? 1 : sizes.get(set);
    if (size == 0) {
      for (int edge = 0; edge < forest.width(set); edge++) {
        size += roughSize(forest, forest.child(set, edge), sizes);
      }
      sizes.put(set, size);
    }
    return size;
  }
}
