package org.paritykit.process.step;

import static org.paritykit.process.step.GroupIndex.NONE;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  final GroupIndex index;
  private final Map<IntList, PartialMultiAction> partials = new HashMap<>();
  private final PartialMultiAction empty;

  /** The groups of the current state, with the part of each and its row in the index. */
  TransitionGroup[] groups = new TransitionGroup[0];

  int[] partOf = new int[0];
  private int[] rowOf = new int[0];
  private int groupCount;

  /** Where the groups of each part start. */
  private int[] starts = new int[0];

  private int[] widest = new int[0];
  private int partCount;

  /** For each depth, bit sets of so many words: the groups that are left, and those to try. */
  private int words = 1;

  long[] available = new long[0];
  private long[] candidates = new long[0];

  GroupChooser(Network network, Context context, Stepper stepper) {
    AllowSet allowed = context.beneath(network).allowed;
    this.stepper = stepper;
    this.index = new GroupIndex(allowed);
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
      widest = new int[parts];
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
      rowOf = Arrays.copyOf(rowOf, groups.length);
    }
    for (int next = 0; next < count; next++) {
      partOf[groupCount] = partCount;
      groups[groupCount++] = own[next];
    }
    widest[partCount] = -1;
    starts[++partCount] = groupCount;
  }

  /** Returns the most actions that one step of a part has. */
  final int widestGroupOf(int part) {
    if (widest[part] < 0) {
      for (int group = starts[part]; group < starts[part + 1]; group++) {
        widest[part] = Math.max(widest[part], groups[group].names.symbols.size());
      }
    }
    return widest[part];
  }

  /** Calls {@link #take} for every allowed choice among the parts that were added. */
  final void chooseAll() {
    index.fill(groups, groupCount, rowOf);
    words = (groupCount >>> 6) + 1;
    if (available.length <= words * (partCount + 1)) {
      available = new long[2 * words * (partCount + 1)];
      candidates = new long[available.length];
    }
    for (int word = 0; word < words; word++) {
      available[word] = word < words - 1 ? -1L : (1L << groupCount) - 1;
    }
    for (int group = 0; group < groupCount; group++) {
      available[group >>> 6] &= ~(1L << group);
      add(group, empty, 0);
    }
  }

  /** Adds a group to so many chosen ones, and then tries each further one that is left. */
  private void add(int group, PartialMultiAction before, int depth) {
    PartialMultiAction partial = before.with(rowOf[group], index, partials);
    chosenParts[depth] = partOf[group];
    chosen[depth] = groups[group];
    if (partial.isAccepted) {
      take(depth + 1);
    }
    if (partial.isBehind(index.rowCount)) {
      partial.catchUp(index);
    }
    boolean hasCandidates = partial.takesAll;
    for (int at = 0; at < partial.joiningCount; at++) {
      for (int cell = index.first[partial.joining[at]]; cell != NONE; cell = index.next[cell]) {
        hasCandidates |= (index.bits[cell] & available[depth * words + index.word[cell]]) != 0;
      }
    }
    if (hasCandidates && depth + 1 < partCount) {
      addFurther(partial, depth + 1);
    }
  }

  private void addFurther(PartialMultiAction partial, int depth) {
    stepper.evaluator.fuel.tick();
    int left = depth * words;
    for (int word = 0; word < words; word++) {
      available[left + word] = available[left - words + word];
      candidates[left + word] = partial.takesAll ? -1L : 0;
    }
    int part = chosenParts[depth - 1];
    for (int from = starts[part], to = starts[part + 1]; from < to; from = (from | 63) + 1) {
      long upToEnd = to >>> 6 > from >>> 6 ? -1L : (1L << to) - 1;
      available[left + (from >>> 6)] &= ~((-1L << from) & upToEnd);
    }
    if (depth > 1 && partnerCheck != null && !partnerCheck.mayAllBeMet(depth, left)) {
      return;
    }
    for (int at = 0; at < partial.joiningCount; at++) {
      for (int cell = index.first[partial.joining[at]]; cell != NONE; cell = index.next[cell]) {
        candidates[left + index.word[cell]] |= index.bits[cell];
      }
    }
    for (int word = 0; word < words; word++) {
      // A group that has had its turn is left out of the later ones, or a set would come twice.
      for (long some = candidates[left + word] & available[left + word];
          some != 0;
          some &= some - 1) {
        available[left + word] &= ~(some & -some);
        add(word * 64 + Long.numberOfTrailingZeros(some), partial, depth);
      }
    }
  }
}
