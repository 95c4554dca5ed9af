package org.paritykit.lts.refine;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.paritykit.lts.graph.Pairs;

/** The signatures of one round, each with its block, numbered as they first appear. */
final class SignatureTable {
  /** One more than a signature's number, or 0 where a cell is free. At most half are taken. */
  private int[] cells = new int[64];

  /** For each signature: its hash, its block, its cell, and where its pairs start. */
  private int[] hashes = new int[32];

  private int[] blocks = new int[32];
  private int[] places = new int[32];
  private int[] starts = new int[33];
  private long[] pairs = new long[64];
  private int count;

  void clear() {
    for (int signature = 0; signature < count; signature++) {
      cells[places[signature]] = 0;
    }
    count = 0;
  }

  /** Returns the number of some sorted pairs in a block. */
  int number(int block, Pairs signature) {
    long[] sought = signature.packed;
    int size = signature.size;
    long mixed = block;
    for (int index = 0; index < size; index++) {
      mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L + sought[index];
    }
    int hash = (int) (((mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L) >>> 32);
    int mask = cells.length - 1;
    int cell = hash & mask;
    for (int known; (known = cells[cell] - 1) >= 0; cell = (cell + 1) & mask) {
      if (hashes[known] == hash && blocks[known] == block && equals(known, sought, size)) {
        return known;
      }
    }
    return add(cell, hash, block, signature);
  }

  /**
   * Tells whether a known signature has all pairs of another, but for hidden steps to one place.
   */
  boolean covers(int known, Pairs signature, int hiddenKinds, int place) {
    int from = starts[known];
    int end = starts[known + 1];
    for (int index = 0; index < signature.size; index++) {
      if (signature.right(index) != place || signature.left(index) >= hiddenKinds) {
        from = find(from, end, signature.packed[index]) + 1;
        if (from <= 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int find(int from, int end, long pair) {
    if (end - from > 8) {
      return Arrays.binarySearch(pairs, from, end, pair);
    }
    for (int index = from; index < end; index++) {
      if (pairs[index] == pair) {
        return index;
      }
    }
    return -1;
  }

  private boolean equals(int known, long[] sought, int size) {
    int start = starts[known];
    if (starts[known + 1] - start != size) {
      return false;
    }
    long[] all = pairs;
    for (int index = 0; index < size; index++) {
      if (all[start + index] != sought[index]) {
        return false;
      }
    }
    return true;
  }

  private int add(int cell, int hash, int block, Pairs signature) {
    int start = starts[count];
    if (start + signature.size > pairs.length) {
      pairs = LongArrays.grow(pairs, start + signature.size);
    }
    for (int index = 0; index < signature.size; index++) {
      pairs[start + index] = signature.packed[index];
    }
    hashes[count] = hash;
    blocks[count] = block;
    places[count] = cell;
    cells[cell] = ++count;
    starts[count] = start + signature.size;
    if (count == hashes.length) {
      grow();
    }
    return count - 1;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * count);
    blocks = Arrays.copyOf(blocks, 2 * count);
    places = new int[2 * count];
    starts = Arrays.copyOf(starts, 2 * count + 1);
    cells = new int[4 * count];
    int mask = cells.length - 1;
    for (int signature = 0; signature < count; signature++) {
      int cell = hashes[signature] & mask;
      while (cells[cell] != 0) {
        cell = (cell + 1) & mask;
      }
      cells[cell] = signature + 1;
      places[signature] = cell;
    }
  }
}
