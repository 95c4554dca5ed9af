package org.paritykit.lts.verify;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.Steps;

/**
 * Checks that some pairs of states are a simulation. Within one system, equal states are a pair.
 */
public final class SimulationCheck {
  private SimulationCheck() {}

  /**
   * Throws a {@link Rejection} unless they are one that has the two initial states.
   *
   * @param pairs a state of the first system in the high half of each, and one of the second
   * @param isReady whether the states of a pair must also have the same actions
   */
  public static void verify(
      Rooted first, Rooted second, LongOpenHashSet pairs, boolean isReady, Budget budget) {
    Steps mover = first.steps();
    Steps follower = second.steps();
    if (!isRelated(first.root(), second.root(), pairs, mover == follower)) {
      throw new Rejection(first.root(), "is in no pair with the other initial state");
    }
    for (long pair : pairs.toLongArray()) {
      int state = (int) (pair >> 32);
      int other = (int) pair;
      if (isReady && !Arrays.equals(mover.offers(state), follower.offers(other))) {
        throw new Rejection(state, "has other actions than its partner");
      }
      for (int step = mover.first(state); step < mover.end(state); step++) {
        boolean isMatched = false;
        for (int reply = follower.first(other);
            !isMatched && reply < follower.end(other);
            reply++) {
          budget.spend(1);
          isMatched =
              follower.action(reply) == mover.action(step)
                  && isRelated(
                      mover.target(step), follower.target(reply), pairs, mover == follower);
        }
        if (!isMatched) {
          throw new Rejection(state, "has a step that its partner cannot match");
        }
      }
    }
  }

  private static boolean isRelated(
      int state, int other, LongOpenHashSet pairs, boolean isOneSystem) {
    return (isOneSystem && state == other) || pairs.contains(((long) state << 32) | other);
  }
}
