package org.paritykit.diagram.table;

/** Hashes of a few numbers. All their bits are well mixed, so a table may use the lowest. */
public final class Hashes {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final long MIXER = 0xd6e8feb86659fd93L;

  private Hashes() {}

  public static int of(int first, int second, int third) {
    return folded((first * GOLDEN + second) * MIXER + third);
  }

  public static int of(int first, int second, int third, int fourth) {
    return folded(
        (((long) first << 32) + second) * GOLDEN + (((long) third << 32) + fourth) * MIXER);
  }

  private static int folded(long mixed) {
    return (int) (((mixed ^ (mixed >>> 32)) * GOLDEN) >>> 32);
  }
}
