package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/**
 * The steps of a subsystem in the current state, for one thread. It is filled anew for each state,
 * and makes no objects once it has grown.
 *
 * <p>The steps are sorted as a local state's are: into groups by their names, and within a group
 * into entries by their multi-action, all in the order in which they came, with open steps last. So
 * states get the same numbers whether or not a subsystem is split into slots.
 */
final class SubsystemSteps {
  static final int NONE = -1;

  /** Stands for the entries that have some names. */
  static final class Group extends TransitionGroup {
    int firstEntry;
    private int lastClosed;
    private int last;
    private long filling;

    Group(Context context, ActionNames names) {
      super(context, names, Value.NO_PARTS, NO_OPENS, NO_KIND);
    }
  }

  private final Context context;
  private final StepPool pool;
  private Group[] byNames = new Group[0];
  private long filling;

  TransitionGroup[] groups = new TransitionGroup[4];
  int groupCount;

  /** For each entry: what it does, the next entry of its group, and its first and last step. */
  SingleStep[] singles = new SingleStep[4];

  int[] nextEntry = new int[4];
  int[] firstStep = new int[4];
  int[] lastStep = new int[4];
  private int entryCount;

  /** By the number of a single step, its entry; left over from an earlier state if that differs. */
  private int[] entryOf = new int[0];

  SubsystemSteps(Context context, StepPool pool) {
    this.context = context;
    this.pool = pool;
  }

  void clear() {
    filling++;
    groupCount = 0;
    entryCount = 0;
  }

  /** Returns the step after one of an entry's, or {@link #NONE}. */
  int nextStep(int entry, int step) {
    return step == lastStep[entry] ? NONE : pool.next[step];
  }

  /** Adds the steps of the pool that are linked from one to another. */
  void add(SingleStep single, int first, int last) {
    boolean isClosed = single.opens.length == 0;
    int entry = single.number < entryOf.length ? entryOf[single.number] : entryCount;
    if (entry < entryCount && singles[entry] == single && isClosed) {
      pool.next[lastStep[entry]] = first;
      lastStep[entry] = last;
      return;
    }
    entry = entryCount++;
    if (entry == singles.length || single.number >= entryOf.length) {
      makeRoom(entry, single.number);
    }
    singles[entry] = single;
    entryOf[single.number] = entry;
    firstStep[entry] = first;
    lastStep[entry] = last;
    int number = single.names.number;
    Group group = number < byNames.length ? byNames[number] : null;
    if (group == null || group.filling != filling) {
      group = startGroup(single.names);
    }
    int before = isClosed ? group.lastClosed : group.last;
    if (before == NONE) {
      nextEntry[entry] = group.firstEntry;
      group.firstEntry = entry;
    } else {
      nextEntry[entry] = nextEntry[before];
      nextEntry[before] = entry;
    }
    group.lastClosed = isClosed ? entry : group.lastClosed;
    group.last = before == group.last ? entry : group.last;
  }

  private void makeRoom(int entry, int number) {
    entryOf = IntArrays.grow(entryOf, number + 1);
    if (entry == singles.length) {
      singles = Arrays.copyOf(singles, 2 * entry);
      nextEntry = Arrays.copyOf(nextEntry, 2 * entry);
      firstStep = Arrays.copyOf(firstStep, 2 * entry);
      lastStep = Arrays.copyOf(lastStep, 2 * entry);
    }
  }

  private Group startGroup(ActionNames names) {
    if (names.number >= byNames.length) {
      byNames = Arrays.copyOf(byNames, 2 * names.number + 4);
    }
    if (byNames[names.number] == null) {
      byNames[names.number] = new Group(context, names);
    }
    Group group = byNames[names.number];
    group.filling = filling;
    group.firstEntry = NONE;
    group.lastClosed = NONE;
    group.last = NONE;
    if (groupCount == groups.length) {
      groups = Arrays.copyOf(groups, 2 * groupCount);
    }
    groups[groupCount++] = group;
    return group;
  }
}
