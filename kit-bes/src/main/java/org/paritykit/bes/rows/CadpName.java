package org.paritykit.bes.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A variable of CADP, a number within a numbered block, packed into a {@code long}. Its name is the
 * one that block 0 knows it by: {@code X2} in that block, and {@code X2_1} in block 1.
 */
public final class CadpName {
  /** Stands for text that is no variable of CADP, and for a number that is none. */
  public static final int INVALID = -1;

  private CadpName() {}

  public static long of(int block, int index) {
    return (long) block << 32 | index;
  }

  public static int block(long name) {
    return (int) (name >>> 32);
  }

  public static int index(long name) {
    return (int) name;
  }

  /** Returns the name as it is written inside a block. */
  public static String text(long name, int insideBlock) {
    return block(name) == insideBlock ? "X" + index(name) : "X" + index(name) + "_" + block(name);
  }

  /** Reads {@code bytes[from .. to)} as it would be read inside a block. */
  public static long parse(byte[] bytes, int from, int to, int insideBlock) {
    if (from == to || bytes[from] != 'X') {
      return INVALID;
    }
    int split = from;
    while (split < to && bytes[split] != '_') {
      split++;
    }
    int index = number(bytes, from + 1, split);
    int block = split == to ? insideBlock : number(bytes, split + 1, to);
    return index == INVALID || block == INVALID ? INVALID : of(block, index);
  }

  /** Reads a name as block 0 would. */
  public static long parse(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length, 0);
  }

  /** Reads {@code bytes[from .. to)} as a number of up to 31 bits. */
  public static int number(byte[] bytes, int from, int to) {
    long value = 0;
    for (int index = from; index < to; index++) {
      value = value * 10 + bytes[index] - '0';
      if (bytes[index] < '0' || bytes[index] > '9' || value > Integer.MAX_VALUE) {
        return INVALID;
      }
    }
    return from == to ? INVALID : (int) value;
  }
}
