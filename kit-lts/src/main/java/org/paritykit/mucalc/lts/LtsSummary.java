package org.paritykit.mucalc.lts;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.run.Settings;

/** What one search through a transition system tells of it. Immutable. */
public final class LtsSummary {
  private static final int CHECKPOINT_MASK = (1 << 16) - 1;

  private final ImmutableMap<String, Integer> labelCounts;
  private final int reachableStateCount;
  private final int deadlockCount;

  LtsSummary(LtsRows rows, Settings settings) {
    int[] queue = new int[rows.stateCount];
    boolean[] seen = new boolean[rows.stateCount];
    queue[0] = rows.initialState;
    seen[rows.initialState] = true;
    int found = 1;
    int deadlocks = 0;
    for (int next = 0; next < found; next++) {
      if ((next & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("searching", next, rows.stateCount);
      }
      int state = queue[next];
      deadlocks += rows.offsets[state] == rows.offsets[state + 1] ? 1 : 0;
      for (int at = rows.offsets[state]; at < rows.offsets[state + 1]; at++) {
        if (!seen[rows.targets[at]]) {
          seen[rows.targets[at]] = true;
          queue[found++] = rows.targets[at];
        }
      }
    }
    reachableStateCount = found;
    deadlockCount = deadlocks;
    labelCounts = countLabels(rows);
  }

  /** {@return the number of states that can be reached from the initial one} */
  public int reachableStateCount() {
    return reachableStateCount;
  }

  /** {@return the number of states that can be reached and have no transition} */
  public int deadlockCount() {
    return deadlockCount;
  }

  /** {@return how many transitions have each label, the most frequent label first} */
  public ImmutableMap<String, Integer> labelCounts() {
    return labelCounts;
  }

  @Override
  public String toString() {
    return "LtsSummary("
        + (reachableStateCount + " reachable states, ")
        + (deadlockCount + " deadlocks, ")
        + (labelCounts.size() + " labels)");
  }

  private static ImmutableMap<String, Integer> countLabels(LtsRows rows) {
    int[] counts = new int[rows.labelTexts.size()];
    for (int at = 0; at < rows.transitionCount(); at++) {
      counts[rows.labels[at]]++;
    }
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingInt(label -> -counts[label]))
        .collect(ImmutableMap.toImmutableMap(rows.labelTexts::get, label -> counts[label]));
  }
}
