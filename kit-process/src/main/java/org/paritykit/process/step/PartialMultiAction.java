package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.AllowSet;

/**
 * The action names of the groups that a {@link GroupChooser} has chosen so far. It tells whether
 * the operators allow them as they are, and which names are worth adding: after {@code put},
 * perhaps only {@code get}. These objects are the states of an automaton that grows as it is used.
 */
final class PartialMultiAction {
  final boolean isAccepted;
  private final IntList names;
  private final AllowSet allowed;

  /** One of these names must join; null if none has to. */
  private final @Nullable BitSet needed;

  /** Which of the chooser's known names may join, among those looked at so far. */
  int[] joining = new int[0];

  int joiningCount;
  private int lookedAt;
  private @Nullable PartialMultiAction[] next = new PartialMultiAction[0];

  PartialMultiAction(IntList names, AllowSet allowed) {
    this.names = names;
    this.allowed = allowed;
    this.isAccepted = allowed.accepts(names);
    this.needed = isAccepted ? null : allowed.needs(names);
  }

  /** Looks at the names that the chooser has met since the last call. */
  void catchUp(List<ActionNames> knownNames) {
    for (; lookedAt < knownNames.size(); lookedAt++) {
      IntList more = knownNames.get(lookedAt).numbers;
      boolean helps = needed == null;
      for (int index = 0; needed != null && index < more.size(); index++) {
        helps |= needed.get(more.getInt(index));
      }
      if (helps && allowed.mayGrow(AllowSet.sum(names, more))) {
        joining = IntArrays.grow(joining, joiningCount + 1);
        joining[joiningCount++] = lookedAt;
      }
    }
  }

  boolean isBehind(int count) {
    return lookedAt < count;
  }

  /** Returns this together with the known names at an index. */
  PartialMultiAction with(
      int index, List<ActionNames> knownNames, Map<IntList, PartialMultiAction> all) {
    PartialMultiAction known = index < next.length ? next[index] : null;
    return known != null ? known : learn(index, knownNames, all);
  }

  private PartialMultiAction learn(
      int index, List<ActionNames> knownNames, Map<IntList, PartialMultiAction> all) {
    IntList both = AllowSet.sum(names, knownNames.get(index).numbers);
    PartialMultiAction known = all.get(both);
    if (known == null) {
      known = new PartialMultiAction(both, allowed);
      all.put(both, known);
    }
    next = index < next.length ? next : Arrays.copyOf(next, knownNames.size());
    next[index] = known;
    return known;
  }
}
