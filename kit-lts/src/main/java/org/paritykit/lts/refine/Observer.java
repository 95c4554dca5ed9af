package org.paritykit.lts.refine;

/** What one modality of a formula can see of a state, given the blocks of the states after it. */
public enum Observer {
  /** An action, and the block that it enters. */
  STRONG(2),
  /** The same, with any hidden steps before and after; {@code tau} stands for none or more. */
  WEAK(2),
  /**
   * The block of a state that hidden steps lead to, an action of that state, and the block that it
   * enters; {@code tau} may also stay in that state.
   */
  BRANCHING(3);

  /** How many numbers an observation has. */
  public final int length;

  Observer(int length) {
    this.length = length;
  }
}
