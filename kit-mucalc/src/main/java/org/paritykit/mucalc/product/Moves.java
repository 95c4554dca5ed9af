package org.paritykit.mucalc.product;

import java.util.Arrays;

/** Where a choice can go over a transition with some label. */
public final class Moves {
  public final Choice[] targets;

  /** For each target, the position of the modality that leads there. */
  public final int[] modalities;

  /** The targets that are not constants. */
  final Choice[] open;

  /** Whether a target is a constant that the choice's owner wins. */
  final boolean winning;

  Moves(int owner, Choice[] targets, int[] modalities) {
    this.targets = targets;
    this.modalities = modalities;
    Choice[] undecided = new Choice[targets.length];
    int count = 0;
    boolean wins = false;
    for (Choice target : targets) {
      wins |= target.winner == owner;
      if (target.winner == Choice.OPEN) {
        undecided[count++] = target;
      }
    }
    open = count == targets.length ? targets : Arrays.copyOf(undecided, count);
    winning = wins;
  }
}
