package org.paritykit.mucalc.sets;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.Comparator;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsSummary;
import org.paritykit.process.StateGraph;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/** The counts of a state space, found state by state or by sets. */
public record Census(
    BigInteger states, BigInteger deadlocks, ImmutableMap<String, BigInteger> labelCounts) {

  public static Census of(StateGraph graph, Settings settings) {
    ProcessModel model = new ProcessModel(graph, settings);
    synchronized (model.lock()) {
      SetSearch sets = new SetSearch(graph, model, settings);
      try (SetTurns<Census> turns =
          new SetTurns<>(model, sets, effort -> bySets(sets, effort), settings)) {
        return turns.race(() -> stateByState(graph, model, turns, settings), census -> census);
      }
    }
  }

  public BigInteger transitions() {
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger count : labelCounts.values()) {
      sum = sum.add(count);
    }
    return sum;
  }

  private static Census stateByState(
      StateGraph graph, ProcessModel model, SetTurns<Census> turns, Settings settings) {
    turns.exploreUpTo(Long.MAX_VALUE);
    LtsSummary summary = Lts.explore(graph).summary(settings);
    ImmutableMap.Builder<String, BigInteger> counts = ImmutableMap.builder();
    summary.labelCounts().forEach((label, count) -> counts.put(label, BigInteger.valueOf(count)));
    return new Census(
        BigInteger.valueOf(model.stateCount()),
        BigInteger.valueOf(summary.deadlockCount()),
        counts.buildOrThrow());
  }

  private static Census bySets(SetSearch sets, Effort effort) {
    StateSet states = sets.allStates(effort);
    StateSet.Counts found = states.count(effort);
    ImmutableMap.Builder<String, BigInteger> counts = ImmutableMap.builder();
    for (int label = 0; label < states.labels.size(); label++) {
      counts.put(states.labels.get(label), found.transitions().get(label));
    }
    return new Census(
        found.states(),
        found.deadlocks(),
        counts.orderEntriesByValue(Comparator.reverseOrder()).buildOrThrow());
  }
}
