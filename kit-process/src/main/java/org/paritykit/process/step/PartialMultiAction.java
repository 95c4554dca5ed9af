package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.action.AllowSet;

/**
 * The action names of the groups that a {@link GroupChooser} has chosen so far. It tells whether
 * the operators allow them as they are, and which names are worth adding: after {@code put},
 * perhaps only {@code get}. These objects are the states of an automaton that grows as it is used.
 */
final class PartialMultiAction {
  private static final int MOST_IN_ARRAY = 128;

  final boolean isAccepted;

  /** Whether any group may join, as where no operator stands in the way. */
  final boolean takesAll;

  private final IntList names;
  private final AllowSet allowed;

  /** A group that joins has one of these names, unless it is unrestricted and this is accepted. */
  private final int[] sought;

  /** The rows of the {@link GroupIndex} that may join, among those looked at so far. */
  int[] joining = new int[0];

  int joiningCount;
  private int lookedAt;

  /** By row, what this becomes. With thousands of rows, an array of all would take their square. */
  private @Nullable PartialMultiAction[] next = new PartialMultiAction[0];

  private @Nullable Int2ObjectOpenHashMap<PartialMultiAction> further;

  PartialMultiAction(IntList names, AllowSet allowed) {
    this.names = names;
    this.allowed = allowed;
    this.isAccepted = allowed.accepts(names);
    this.takesAll = isAccepted && allowed.isUnrestricted(names);
    this.sought = isAccepted ? allowed.companions(names) : allowed.needs(names);
  }

  boolean isBehind(int rowCount) {
    return lookedAt < rowCount;
  }

  /** Looks at the rows that are new since the last call. */
  void catchUp(GroupIndex index) {
    for (int name : sought) {
      IntList rows = index.rowsWith(name);
      for (int at = rows.size() - 1; at >= 0 && rows.getInt(at) >= lookedAt; at--) {
        if (allowed.mayGrow(AllowSet.sum(names, index.names(rows.getInt(at)).numbers))) {
          join(rows.getInt(at));
        }
      }
    }
    if (isAccepted && lookedAt <= GroupIndex.UNRESTRICTED) {
      join(GroupIndex.UNRESTRICTED);
    }
    lookedAt = index.rowCount;
  }

  private void join(int row) {
    joining = IntArrays.grow(joining, joiningCount + 1);
    joining[joiningCount++] = row;
  }

  /** Returns this together with the names of a row. */
  PartialMultiAction with(int row, GroupIndex index, Map<IntList, PartialMultiAction> all) {
    PartialMultiAction known = row < next.length ? next[row] : null;
    return known != null ? known : lookUp(row, index, all);
  }

  private PartialMultiAction lookUp(
      int row, GroupIndex index, Map<IntList, PartialMultiAction> all) {
    PartialMultiAction known = further == null ? null : further.get(row);
    if (known != null) {
      return known;
    }
    IntList both = AllowSet.sum(names, index.names(row).numbers);
    known = all.get(both);
    if (known == null) {
      known = new PartialMultiAction(both, allowed);
      all.put(both, known);
    }
    if (row < MOST_IN_ARRAY || names.isEmpty()) {
      next = row < next.length ? next : Arrays.copyOf(next, 2 * row);
      next[row] = known;
    } else {
      further = further == null ? new Int2ObjectOpenHashMap<>(2) : further;
      further.put(row, known);
    }
    return known;
  }
}
