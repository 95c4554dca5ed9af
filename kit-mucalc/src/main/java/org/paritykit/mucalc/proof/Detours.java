package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BooleanSupplier;

/**
 * Shortens a fair loop, which serves the labels in the game's order. A detour is a part of the loop
 * that comes back to its own state.
 */
final class Detours {
  /** The steps that may be looked at, after which the loop is told as it is. */
  private static final long MOST_WORK = 200_000;

  private final Play play;
  private final IntArrayList stepTurns;
  private final int stemLength;

  /** Takes the indices of the play's turns that take a transition, and removes some of them. */
  Detours(Play play, IntArrayList stepTurns, int stemLength) {
    this.play = play;
    this.stepTurns = stepTurns;
    this.stemLength = stemLength;
  }

  /** Drops each detour without which the steps still pass a test. */
  void drop(BooleanSupplier isProof) {
    long work = MOST_WORK;
    for (int before = 0; before != stepTurns.size(); ) {
      before = stepTurns.size();
      for (int from = stemLength; from < stepTurns.size() && work > 0; work -= stepTurns.size()) {
        from += dropsAt(from, isProof) ? 0 : 1;
      }
    }
  }

  private boolean dropsAt(int from, BooleanSupplier isProof) {
    int to = from + 1;
    while (to <= stepTurns.size() && stateBefore(to) != stateBefore(from)) {
      to++;
    }
    if (to > stepTurns.size() || to - from == stepTurns.size() - stemLength) {
      return false;
    }
    int[] detour = stepTurns.subList(from, to).toIntArray();
    stepTurns.removeElements(from, to);
    if (isProof.getAsBoolean()) {
      return true;
    }
    stepTurns.addElements(from, detour);
    return false;
  }

  private int stateBefore(int step) {
    return play.state(stepTurns.getInt(step < stepTurns.size() ? step : stemLength));
  }
}
