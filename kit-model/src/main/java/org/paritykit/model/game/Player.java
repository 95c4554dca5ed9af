package org.paritykit.model.game;

/** One of the two players. The highest priority that a play sees infinitely often decides it. */
public enum Player {
  /** Player 0, who wins even priorities. */
  EVEN,
  /** Player 1, who wins odd priorities. */
  ODD;

  /**
   * Finds the winner of a priority.
   *
   * @param priority a priority, or a player's number
   * @return the player of that parity
   */
  public static Player of(int priority) {
    return (priority & 1) == 0 ? EVEN : ODD;
  }

  /** {@return 0 for Even and 1 for Odd} */
  public int parity() {
    return this == EVEN ? 0 : 1;
  }

  /** {@return the other player} */
  public Player opponent() {
    return this == EVEN ? ODD : EVEN;
  }
}
