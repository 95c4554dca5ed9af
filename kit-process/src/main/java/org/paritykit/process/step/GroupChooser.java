package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.AllowSet;

/**
 * Chooses which parts of a network may step together, by their action names, for one thread. It
 * never goes through all subsets of the parts: it starts from each group of transitions, and adds
 * only those whose names are still needed or allowed.
 */
abstract class GroupChooser {
  /** The groups chosen so far, and the part of each. */
  TransitionGroup[] chosen = new TransitionGroup[0];

  int[] chosenParts = new int[0];

  final Stepper stepper;
  private final @Nullable PartnerCheck partnerCheck;

  final List<ActionNames> knownNames = new ArrayList<>();

  /** By the number of some action names, one more than their index in that list. */
  private int[] indexOfNames = new int[0];

  private final Map<IntList, PartialMultiAction> partials = new HashMap<>();
  private final PartialMultiAction empty;

  /** The groups of the current state, with the part and the index of the names of each. */
  TransitionGroup[] groups = new TransitionGroup[0];

  int[] partOf = new int[0];
  private int[] namesOf = new int[0];
  private int groupCount;

  /** Where the groups of each part start. */
  private int[] starts = new int[0];

  private int partCount;

  /**
   * Bit sets of groups, so many words long: for each of the names, and those left at each depth.
   */
  int words = 1;

  long[] withNames = new long[0];
  long[] available = new long[0];

  GroupChooser(Network network, Context context, Stepper stepper) {
    AllowSet allowed = context.beneath(network).allowed;
    this.stepper = stepper;
    this.empty = new PartialMultiAction(IntList.of(), allowed);
    this.partnerCheck = allowed.mostPartners() == 0 ? null : new PartnerCheck(this, allowed);
  }

  /** Takes the first so many of the chosen groups, whose names the operators allow. */
  abstract void take(int size);

  /** Starts on a state with so many parts. */
  final void clear(int parts) {
    if (chosen.length < parts) {
      chosenParts = new int[parts];
      chosen = new TransitionGroup[parts];
      starts = new int[parts + 1];
    }
    groupCount = 0;
    partCount = 0;
  }

  final void addPart(LocalState local) {
    TransitionGroup[] known = local.groups;
    TransitionGroup[] own = known != null ? known : stepper.groups(local);
    addPart(own, own.length);
  }

  /** Adds the next part, which has the first so many of some groups. */
  final void addPart(TransitionGroup[] own, int count) {
    if (groupCount + count > groups.length) {
      groups = Arrays.copyOf(groups, 2 * groupCount + count + 16);
      partOf = Arrays.copyOf(partOf, groups.length);
      namesOf = Arrays.copyOf(namesOf, groups.length);
    }
    for (int next = 0; next < count; next++) {
      TransitionGroup group = own[next];
      int number = group.names.number;
      int index = number < indexOfNames.length ? indexOfNames[number] : 0;
      namesOf[groupCount] = (index > 0 ? index : learn(group.names)) - 1;
      partOf[groupCount] = partCount;
      groups[groupCount++] = group;
    }
    starts[++partCount] = groupCount;
  }

  /** Returns the most actions that one step of a part has. */
  final int widestGroupOf(int part) {
    int widest = 0;
    for (int group = starts[part]; group < starts[part + 1]; group++) {
      widest = Math.max(widest, groups[group].names.symbols.size());
    }
    return widest;
  }

  private int learn(ActionNames names) {
    knownNames.add(names);
    indexOfNames = IntArrays.grow(indexOfNames, names.number + 1);
    indexOfNames[names.number] = knownNames.size();
    return knownNames.size();
  }

  /** Calls {@link #take} for every allowed choice among the parts that were added. */
  final void chooseAll() {
    words = (groupCount >>> 6) + 1;
    if (withNames.length < words * knownNames.size()
        || available.length <= words * (partCount + 1)) {
      withNames = new long[2 * words * knownNames.size()];
      available = new long[2 * words * (partCount + 1)];
    }
    Arrays.fill(withNames, 0, words * knownNames.size(), 0);
    Arrays.fill(available, 0, words, -1L);
    for (int group = 0; group < groupCount; group++) {
      withNames[namesOf[group] * words + (group >>> 6)] |= 1L << group;
    }
    for (int group = 0; group < groupCount; group++) {
      available[group >>> 6] &= ~(1L << group);
      add(group, empty, 0);
    }
  }

  /** Adds a group to so many chosen ones, and then tries each further one that is left. */
  private void add(int group, PartialMultiAction before, int depth) {
    PartialMultiAction partial = before.with(namesOf[group], knownNames, partials);
    int part = partOf[group];
    chosenParts[depth] = part;
    chosen[depth] = groups[group];
    if (partial.isAccepted) {
      take(depth + 1);
    }
    if (partial.isBehind(knownNames.size())) {
      partial.catchUp(knownNames);
    }
    int left = (depth + 1) * words;
    boolean isSetUp = false;
    for (int word = 0; word < words; word++) {
      long candidates = 0;
      for (int index = 0; index < partial.joiningCount; index++) {
        candidates |= withNames[partial.joining[index] * words + word];
      }
      if ((candidates & available[depth * words + word]) == 0) {
        continue;
      }
      if (!isSetUp) {
        isSetUp = true;
        leaveOut(part, depth);
        if (depth > 0 && partnerCheck != null && !partnerCheck.mayAllBeMet(depth + 1, left)) {
          return;
        }
      }
      // A group that has had its turn is left out of the later ones, or a set would come twice.
      for (candidates &= available[left + word]; candidates != 0; candidates &= candidates - 1) {
        available[left + word] &= ~(candidates & -candidates);
        add(word * 64 + Long.numberOfTrailingZeros(candidates), partial, depth + 1);
      }
    }
  }

  /** Hands the groups that are left on to the next depth, without those of a part. */
  private void leaveOut(int part, int depth) {
    int left = (depth + 1) * words;
    for (int word = 0; word < words; word++) {
      available[left + word] = available[depth * words + word];
    }
    for (int group = starts[part]; group < starts[part + 1]; group++) {
      available[left + (group >>> 6)] &= ~(1L << group);
    }
    stepper.evaluator.fuel.tick();
  }
}
