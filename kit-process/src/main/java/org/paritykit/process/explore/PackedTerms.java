package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.paritykit.model.explore.NumberTable;

/**
 * Numbers rows of bytes from 0. They lie in blocks, so that growing never copies more than the last
 * block.
 */
final class PackedTerms {
  private static final int BLOCK_BITS = 12;
  private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

  private static final int FITS_CACHE = 1 << 17;

  private final NumberTable table = new NumberTable();

  /** For each block its bytes, and where each row starts and the last one ends. */
  private byte[][] blocks = new byte[1][];

  private int[][] starts = {new int[64]};
  private final Bytes last = new Bytes();
  private int count;
  private int[] likely = new int[1];

  int count() {
    return count;
  }

  /** Reads the rows that some searches will come to. The cache misses of one such loop overlap. */
  void prefetch(int[] hashes, int hashCount) {
    table.prefetch(hashes, hashCount);
    if (count < FITS_CACHE) {
      return;
    }
    likely = IntArrays.grow(likely, hashCount);
    for (int index = 0; index < hashCount; index++) {
      int number = table.first(hashes[index]);
      likely[index] = Math.max(number, 0);
    }
    int sum = 0;
    for (int index = 0; index < hashCount; index++) {
      int block = likely[index] >>> BLOCK_BITS;
      sum += blocks[block][starts[block][likely[index] & BLOCK_MASK]];
    }
    likely[0] = sum;
  }

  void copyTo(int number, Bytes bytes) {
    int[] own = starts[number >>> BLOCK_BITS];
    bytes.write(
        blocks[number >>> BLOCK_BITS], own[number & BLOCK_MASK], own[(number & BLOCK_MASK) + 1]);
  }

  /** Returns the number of a row, and adds it if it is new. Equal rows must come with one hash. */
  int number(byte[] bytes, int from, int to, int hash) {
    for (int number = table.first(hash); number >= 0; number = table.next()) {
      if (isRow(number, bytes, from, to)) {
        return number;
      }
    }
    add(bytes, from, to);
    table.add(count);
    return count++;
  }

  private boolean isRow(int number, byte[] bytes, int from, int to) {
    int[] own = starts[number >>> BLOCK_BITS];
    int start = own[number & BLOCK_MASK];
    if (own[(number & BLOCK_MASK) + 1] - start != to - from) {
      return false;
    }
    byte[] block = blocks[number >>> BLOCK_BITS];
    for (int index = from; index < to; index++) {
      if (block[start++] != bytes[index]) {
        return false;
      }
    }
    return true;
  }

  private void add(byte[] bytes, int from, int to) {
    int block = count >>> BLOCK_BITS;
    int row = count & BLOCK_MASK;
    if (row == 0 && block > 0) {
      blocks[block - 1] = Arrays.copyOf(last.array, last.position);
      last.position = 0;
      if (block == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * block);
        starts = Arrays.copyOf(starts, 2 * block);
      }
      starts[block] = new int[BLOCK_MASK + 2];
    } else if (row + 1 == starts[block].length) {
      starts[block] = Arrays.copyOf(starts[block], BLOCK_MASK + 2);
    }
    last.write(bytes, from, to);
    blocks[block] = last.array;
    starts[block][row + 1] = last.position;
  }
}
