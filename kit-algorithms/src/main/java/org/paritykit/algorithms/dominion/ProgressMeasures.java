package org.paritykit.algorithms.dominion;

import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * Small progress measures (Jurdziński, STACS 2000), lifted for each player in turn.
 *
 * <p>Nodes that a player loses take longest to lift, so nobody waits for them: whatever is stable
 * after some lifts is a dominion. Counters start narrower than they may need to be, since measures
 * prove a win at any width, and grow when lifting ends without a dominion.
 */
public final class ProgressMeasures {
  private static final int FIRST_PASSES = 4;
  private static final int FIRST_COUNTER_BITS = 2;

  private ProgressMeasures() {}

  /** A {@link DominionSearch}. */
  public static SolutionArrays find(Arena game, Effort effort) {
    SolutionArrays dominions = DominionSearch.undecided(game);
    Predecessors predecessors = new Predecessors(game, 1);
    Measures[] measures = {
      new Measures(game, predecessors, 0, FIRST_COUNTER_BITS),
      new Measures(game, predecessors, 1, FIRST_COUNTER_BITS)
    };
    long lifts = (long) FIRST_PASSES * game.nodeCount;
    for (boolean found = false; !found && !effort.isExhausted(); lifts += lifts / 4) {
      for (int player = 0; player < 2; player++) {
        if (measures[player].areFinal()) {
          measures[player] = measures[player].widened();
        }
        measures[player].lift(lifts, effort);
        found |= measures[player].claimStable(dominions);
      }
    }
    return dominions;
  }
}
