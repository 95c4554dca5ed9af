package org.paritykit.process.step;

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
  private Group[] byNames = new Group[0];
  private long filling;

  TransitionGroup[] groups = new TransitionGroup[4];
  int groupCount;

  /** For each entry: what it does, the next entry of its group, and its first and last step. */
  SingleStep[] singles = new SingleStep[4];

  int[] nextEntry = new int[4];
  int[] firstStep = new int[4];
  private int[] lastStep = new int[4];
  private int entryCount;

  /** By the number of a single step, its entry; left over from an earlier state if that differs. */
  private int[] entryOf = new int[0];

  /** For each step: the next of its entry, and where its changes start. */
  int[] nextStep = new int[4];

  int[] changesFrom = new int[5];
  private int stepCount;

  long[] changes = new long[4];

  SubsystemSteps(Context context) {
    this.context = context;
  }

  void clear() {
    filling++;
    groupCount = 0;
    entryCount = 0;
    stepCount = 0;
  }

  /** Adds a step, which makes the changes in a range of an array. */
  void add(SingleStep single, long[] made, int from, int to) {
    int step = stepCount++;
    int end = changesFrom[step];
    if (step == nextStep.length || end + to - from > changes.length) {
      nextStep = Arrays.copyOf(nextStep, Math.max(nextStep.length, 2 * step));
      changesFrom = Arrays.copyOf(changesFrom, nextStep.length + 1);
      changes = Arrays.copyOf(changes, Math.max(changes.length, 2 * (end + to - from)));
    }
    for (int index = from; index < to; index++) {
      changes[end++] = made[index];
    }
    changesFrom[step + 1] = end;
    nextStep[step] = NONE;
    if (single.number >= entryOf.length) {
      entryOf = Arrays.copyOf(entryOf, 2 * single.number + 4);
    }
    int entry = entryOf[single.number];
    if (entry < entryCount && singles[entry] == single && single.opens.length == 0) {
      nextStep[lastStep[entry]] = step;
    } else {
      entry = addEntry(single);
      firstStep[entry] = step;
    }
    lastStep[entry] = step;
  }

  private int addEntry(SingleStep single) {
    int entry = entryCount++;
    if (entry == singles.length) {
      singles = Arrays.copyOf(singles, 2 * entry);
      nextEntry = Arrays.copyOf(nextEntry, 2 * entry);
      firstStep = Arrays.copyOf(firstStep, 2 * entry);
      lastStep = Arrays.copyOf(lastStep, 2 * entry);
    }
    singles[entry] = single;
    entryOf[single.number] = entry;
    int number = single.names.number;
    Group group = number < byNames.length ? byNames[number] : null;
    if (group == null || group.filling != filling) {
      group = startGroup(single.names);
    }
    boolean isClosed = single.opens.length == 0;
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
    return entry;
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
