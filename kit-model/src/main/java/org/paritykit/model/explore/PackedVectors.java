package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;

/** Vectors of small numbers, packed into words and numbered as they come. One thread adds to it. */
public final class PackedVectors {
  private static final int PAGE_BITS = 14;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  public final Packing packing;
  private final NumberTable table = new NumberTable();
  private long[][] pages = new long[1][];
  private int count;

  /** Makes room for so many different numbers in each part, and for as many again. */
  public PackedVectors(int[] counts) {
    packing = new Packing(counts);
  }

  public int count() {
    return count;
  }

  /** Returns one part of a vector. */
  public int get(int vector, int part) {
    return packing.get(pages[vector >>> PAGE_BITS], (vector & IN_PAGE) * packing.words, part);
  }

  public void copyTo(int vector, long[] words, int offset) {
    packing.copy(pages[vector >>> PAGE_BITS], (vector & IN_PAGE) * packing.words, words, offset);
  }

  /** Announces the hashes that {@link #number} is about to be given. */
  public void prefetch(int[] hashes, int length) {
    table.prefetch(hashes, length);
  }

  /** Returns the number of a vector with a {@link Packing#hash}, and adds it if it is new. */
  public int number(long[] sought, int offset, int hash) {
    int words = packing.words;
    for (int vector = table.first(hash); vector >= 0; vector = table.next()) {
      long[] page = pages[vector >>> PAGE_BITS];
      int start = (vector & IN_PAGE) * words;
      int word = 0;
      while (word < words && page[start + word] == sought[offset + word]) {
        word++;
      }
      if (word == words) {
        return vector;
      }
    }
    int page = count >>> PAGE_BITS;
    int start = (count & IN_PAGE) * words;
    if (start == 0) {
      pages = ObjectArrays.grow(pages, page + 1);
      pages[page] = new long[page == 0 ? 0 : words << PAGE_BITS];
    }
    if (page == 0) {
      pages[0] = LongArrays.grow(pages[0], start + words);
    }
    packing.copy(sought, offset, pages[page], start);
    table.add(count);
    return count++;
  }

  /** Does the same for a vector that is not packed yet. */
  public int number(int[] parts) {
    return number(parts, new long[packing.words]);
  }

  private int number(int[] parts, long[] packed) {
    for (int part = 0; part < parts.length; part++) {
      packing.set(packed, 0, part, parts[part]);
    }
    return number(packed, 0, packing.hash(packed, 0));
  }

  /**
   * Returns the same vectors with wider parts. The counts must double before it is needed again.
   */
  public PackedVectors widened(int[] counts) {
    PackedVectors wider = new PackedVectors(counts);
    int[] parts = new int[counts.length];
    long[] packed = new long[wider.packing.words];
    for (int vector = 0; vector < count; vector++) {
      for (int part = 0; part < parts.length; part++) {
        parts[part] = get(vector, part);
      }
      wider.number(parts, packed);
    }
    return wider;
  }
}
