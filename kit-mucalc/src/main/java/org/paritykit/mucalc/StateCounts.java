package org.paritykit.mucalc;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.sets.Census;
import org.paritykit.process.StateGraph;

/** The exact size of a specification's state space, however large. Immutable. */
public final class StateCounts {
  private final Census census;

  private StateCounts(Census census) {
    this.census = census;
  }

  /**
   * Counts by the {@linkplain Settings#search search} of the settings. What it finds serves later
   * checks on the same graph.
   *
   * @param graph the specification's state space
   * @param settings the search, limits, and who hears of the progress
   * @return the counts
   * @throws InputException if a value does not reduce or a sum has no bound, with the trace to it
   * @throws LimitException if the search goes past a limit of the settings
   */
  public static StateCounts of(StateGraph graph, Settings settings) {
    return new StateCounts(Census.of(graph, settings));
  }

  /** {@return the number of states that can be reached} */
  public BigInteger states() {
    return census.states();
  }

  /** {@return the number of their transitions} */
  public BigInteger transitions() {
    return census.transitions();
  }

  /** {@return the number of those states that have no transition} */
  public BigInteger deadlocks() {
    return census.deadlocks();
  }

  /** {@return how many transitions have each label, the most frequent label first} */
  public ImmutableMap<String, BigInteger> labelCounts() {
    return census.labelCounts();
  }

  @Override
  public String toString() {
    return "StateCounts("
        + (states() + " states, ")
        + (transitions() + " transitions, ")
        + (deadlocks() + " deadlocks)");
  }
}
