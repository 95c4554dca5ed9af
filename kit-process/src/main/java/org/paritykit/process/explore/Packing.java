package org.paritykit.process.explore;

/** Where the number of each part's local state stands in the words of a state. Immutable. */
final class Packing {
  final int words;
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

  boolean fits(int part, int number) {
    return number <= maskOf[part];
  }

  int get(long[] state, int offset, int part) {
    return (int) ((state[offset + wordOf[part]] >>> shiftOf[part]) & maskOf[part]);
  }

  void set(long[] state, int offset, int part, int number) {
    int word = offset + wordOf[part];
    int shift = shiftOf[part];
    state[word] = (state[word] & ~(maskOf[part] << shift)) | ((long) number << shift);
  }
}
