package org.paritykit.model.explore;

/** Where each part of a vector of small numbers stands in its words. Immutable. */
public final class Packing {
  public final int words;
  private final int[] wordOf;
  private final int[] shiftOf;
  private final long[] maskOf;

  /** Makes room for twice the given counts, and shares out the bits that are left over. */
  Packing(int[] counts) {
    int parts = counts.length;
    int[] widths = new int[parts];
    wordOf = new int[parts];
    shiftOf = new int[parts];
    maskOf = new long[parts];
    int word = 0;
    for (int first = 0, end; first < parts; first = end, word++) {
      int used = 0;
      for (end = first; end < parts && used + width(counts[end]) <= Long.SIZE; end++) {
        widths[end] = width(counts[end]);
        used += widths[end];
      }
      for (int part = first, shift = 0; part < end; part++) {
        int width = Math.min(Integer.SIZE - 1, widths[part] + (Long.SIZE - used) / (end - first));
        wordOf[part] = word;
        shiftOf[part] = shift;
        maskOf[part] = (1L << width) - 1;
        shift += width;
      }
    }
    words = word;
  }

  private static int width(int count) {
    return Math.min(Integer.SIZE - 1, Integer.SIZE - Integer.numberOfLeadingZeros(count) + 1);
  }

  public boolean fits(int part, int number) {
    return number <= maskOf[part];
  }

  public int get(long[] vector, int offset, int part) {
    return (int) ((vector[offset + wordOf[part]] >>> shiftOf[part]) & maskOf[part]);
  }

  public void set(long[] vector, int offset, int part, int number) {
    int word = offset + wordOf[part];
    int shift = shiftOf[part];
    vector[word] = (vector[word] & ~(maskOf[part] << shift)) | ((long) number << shift);
  }

  /** A vector is a word or two, for which this is quicker than a call of the library. */
  public void copy(long[] from, int fromIndex, long[] to, int toIndex) {
    for (int word = 0; word < words; word++) {
      to[toIndex + word] = from[fromIndex + word];
    }
  }

  public int hash(long[] vector, int offset) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ vector[offset + word]) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0xd6e8feb86659fd93L) >>> 32);
  }
}
