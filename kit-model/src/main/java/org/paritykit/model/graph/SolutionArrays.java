package org.paritykit.model.graph;

/** A solution, by node. The arrays are shared, not copied, and nobody writes to them. */
public final class SolutionArrays {
  /** 0 for Even, 1 for Odd, negative where no winner is claimed. */
  public final byte[] winners;

  /** The chosen successor, or any negative number. */
  public final int[] moves;

  public SolutionArrays(byte[] winners, int[] moves) {
    this.winners = winners;
    this.moves = moves;
  }
}
