package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.action.Outline;
import org.paritykit.process.action.Wanted;

/**
 * The names that some offers have together, as a state of an automaton that grows as it is used. It
 * tells which further offers are worth adding.
 */
final class Meeting {
  final boolean isAccepted;
  private final IntList names;
  private final Wanted wanted;

  /** One of these names must join; null if none has to. */
  private final @Nullable BitSet needed;

  /** The indices of the outlines that may join, among those looked at so far. */
  int[] joining = new int[0];

  int joiningCount;
  private int lookedAt;
  private @Nullable Meeting[] next = new Meeting[0];

  Meeting(IntList names, Wanted wanted) {
    this.names = names;
    this.wanted = wanted;
    this.isAccepted = wanted.accepts(names);
    this.needed = isAccepted ? null : wanted.needs(names);
  }

  /** Looks at the outlines that are new. */
  void catchUp(List<Outline> outlines) {
    for (; lookedAt < outlines.size(); lookedAt++) {
      IntList more = outlines.get(lookedAt).names;
      boolean helps = needed == null;
      for (int index = 0; needed != null && index < more.size(); index++) {
        helps |= needed.get(more.getInt(index));
      }
      if (helps && wanted.mayGrow(Wanted.sum(names, more))) {
        joining = IntArrays.grow(joining, joiningCount + 1);
        joining[joiningCount++] = lookedAt;
      }
    }
  }

  boolean isBehind(int outlineCount) {
    return lookedAt < outlineCount;
  }

  Meeting with(int outline, List<Outline> outlines, Map<IntList, Meeting> all) {
    Meeting known = outline < next.length ? next[outline] : null;
    if (known == null) {
      IntList both = Wanted.sum(names, outlines.get(outline).names);
      known = all.get(both);
      if (known == null) {
        known = new Meeting(both, wanted);
        all.put(both, known);
      }
      next = outline < next.length ? next : Arrays.copyOf(next, outlines.size());
      next[outline] = known;
    }
    return known;
  }
}
