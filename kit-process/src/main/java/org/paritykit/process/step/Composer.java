package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/**
 * Finds the steps of processes in parallel, beneath one network in one context, for one thread.
 *
 * <p>It never goes through all subsets of the parts. It starts from each group of transitions, and
 * adds only those whose names are still needed or allowed. What the data of a choice of groups comes
 * to is worked out once.
 */
public final class Composer {
  /** Hears each step, while the composer's public fields tell who takes it. */
  public interface Listener {
    void step(CombinedStep combined, Composer composer);
  }

  /** How many parts take the step, which they are, and where each goes unless it stays open. */
  public int count;

  public int[] movers = new int[0];
  public @Nullable LocalState[] targets = new LocalState[0];

  private final Network network;
  private final Context context;
  private final Stepper stepper;

  private final List<ActionNames> knownNames = new ArrayList<>();

  /** By the number of some action names, one more than their index in that list. */
  private int[] indexOfNames = new int[0];

  private final Map<IntList, PartialMultiAction> partials = new HashMap<>();
  private final PartialMultiAction empty;

  /** The choices of groups met so far, as a trie over their kinds. */
  private final Long2ObjectOpenHashMap<Choice> choices = new Long2ObjectOpenHashMap<>();

  /** The groups of the current state, with the part and the index of the names of each. */
  private TransitionGroup[] groups = new TransitionGroup[0];

  private int[] partOf = new int[0];
  private int[] namesOf = new int[0];
  private int groupCount;

  /** Where the groups of each part start. */
  private int[] starts = new int[0];

  /** Bit sets of groups, so many words long: for each of the names, and those left at each depth. */
  private int words = 1;

  private long[] withNames = new long[0];
  private long[] available = new long[0];

  private TransitionGroup[] chosen = new TransitionGroup[0];

  private static final class Choice {
    final int number;
    CombinedStep @Nullable [] combinations;

    Choice(int number) {
      this.number = number;
    }
  }

  Composer(Network network, Context context, Stepper stepper) {
    this.network = network;
    this.context = context;
    this.stepper = stepper;
    this.empty = new PartialMultiAction(IntList.of(), context.beneath(network).allowed);
  }

  /** Passes on all steps of some parts. */
  public void steps(LocalState[] parts, Listener listener) {
    load(parts);
    for (int group = 0; group < groupCount; group++) {
      available[group >>> 6] &= ~(1L << group);
      add(group, empty, 0, listener);
    }
  }

  /** Passes on the steps with one multi-action, also where a partner outside gave its data. */
  public void stepsGiving(Value action, LocalState[] parts, Listener listener) {
    steps(
        parts,
        (combined, self) -> {
          if (combined.action == action) {
            listener.step(combined, this);
          } else if (action.isGround && combined.names == stepper.namesOf(action)) {
            for (CombinedStep closed :
                CombinedStep.giving(action, Arrays.copyOf(chosen, count), network, context, stepper)) {
              if (closed.action == action && Arrays.equals(closed.taken, combined.taken)) {
                for (int mover = 0; mover < count; mover++) {
                  targets[mover] = closed.taken[mover] < 0 ? closed.targets[mover] : targets[mover];
                }
                listener.step(closed, this);
              }
            }
          }
        });
  }

  private void load(LocalState[] parts) {
    if (movers.length < parts.length) {
      movers = new int[parts.length];
      targets = new LocalState[parts.length];
      chosen = new TransitionGroup[parts.length];
      starts = new int[parts.length + 1];
    }
    groupCount = 0;
    for (int part = 0; part < parts.length; part++) {
      TransitionGroup[] own = parts[part].groups;
      starts[part] = groupCount;
      for (TransitionGroup group : own != null ? own : stepper.groups(parts[part])) {
        if (groupCount == groups.length) {
          groups = Arrays.copyOf(groups, 2 * groupCount + 16);
          partOf = Arrays.copyOf(partOf, groups.length);
          namesOf = Arrays.copyOf(namesOf, groups.length);
        }
        int number = group.names.number;
        int index = number < indexOfNames.length ? indexOfNames[number] : 0;
        namesOf[groupCount] = (index > 0 ? index : learn(group.names)) - 1;
        partOf[groupCount] = part;
        groups[groupCount++] = group;
      }
    }
    starts[parts.length] = groupCount;
    words = (groupCount >>> 6) + 1;
    if (withNames.length < words * knownNames.size()
        || available.length <= words * (parts.length + 1)) {
      withNames = new long[2 * words * knownNames.size()];
      available = new long[2 * words * (parts.length + 1)];
    }
    Arrays.fill(withNames, 0, words * knownNames.size(), 0);
    Arrays.fill(available, 0, words, -1L);
    for (int group = 0; group < groupCount; group++) {
      withNames[namesOf[group] * words + (group >>> 6)] |= 1L << group;
    }
  }

  private int learn(ActionNames names) {
    knownNames.add(names);
    indexOfNames = IntArrays.grow(indexOfNames, names.number + 1);
    indexOfNames[names.number] = knownNames.size();
    return knownNames.size();
  }

  /** Adds a group to so many chosen ones, and then tries each further one that is left. */
  private void add(int group, PartialMultiAction before, int depth, Listener listener) {
    PartialMultiAction partial = before.with(namesOf[group], knownNames, partials);
    int part = partOf[group];
    movers[depth] = part;
    chosen[depth] = groups[group];
    if (partial.isAccepted) {
      for (CombinedStep combined : combinations(depth + 1)) {
        count = depth + 1;
        take(combined, 0, listener);
      }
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
      }
      // A group that has had its turn is left out of the later ones, or a set would come twice.
      for (candidates &= available[left + word]; candidates != 0; candidates &= candidates - 1) {
        available[left + word] &= ~(candidates & -candidates);
        add(word * 64 + Long.numberOfTrailingZeros(candidates), partial, depth + 1, listener);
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

  private CombinedStep[] combinations(int size) {
    if (size == 1) {
      CombinedStep[] alone = chosen[0].alone;
      if (alone == null) {
        alone = CombinedStep.all(new TransitionGroup[] {chosen[0]}, network, context, stepper);
        chosen[0].alone = alone;
      }
      return alone;
    }
    Choice choice = choice(chosen[0].kind, chosen[1].kind);
    for (int index = 2; index < size; index++) {
      choice = choice(~choice.number, chosen[index].kind);
    }
    if (choice.combinations == null) {
      if (openSumsForStuckData(size)) {
        return combinations(size);
      }
      stepper.evaluator.fuel.refill();
      choice.combinations = CombinedStep.all(Arrays.copyOf(chosen, size), network, context, stepper);
    }
    return choice.combinations;
  }

  /**
   * No listed value equals a term without one, but a sum can take it. Returns whether any opened.
   */
  private boolean openSumsForStuckData(int size) {
    boolean isStuck = false;
    for (int index = 0; index < size; index++) {
      isStuck |= chosen[index].hasStuckData();
    }
    boolean hasChanged = false;
    for (int index = 0; isStuck && index < size; index++) {
      TransitionGroup open = chosen[index].withOpenSums(stepper);
      hasChanged |= open != chosen[index];
      chosen[index] = open;
    }
    return hasChanged;
  }

  private Choice choice(int start, int kind) {
    long key = ((long) start << 32) | kind;
    Choice choice = choices.get(key);
    if (choice == null) {
      choice = new Choice(choices.size());
      choices.put(key, choice);
    }
    return choice;
  }

  /** Goes through the targets of the movers from one on. */
  private void take(CombinedStep combined, int mover, Listener listener) {
    if (mover == count) {
      listener.step(combined, this);
    } else if (combined.taken[mover] < 0) {
      targets[mover] = combined.targets[mover];
      take(combined, mover + 1, listener);
    } else {
      for (LocalState target : chosen[mover].targets[combined.taken[mover]]) {
        targets[mover] = target;
        take(combined, mover + 1, listener);
      }
    }
  }

  /** Returns the terms of the parts after the current step, as far as they are known. */
  public Value[] after(Value[] before) {
    Value[] after = before.clone();
    for (int mover = 0; mover < count; mover++) {
      LocalState target = targets[mover];
      after[movers[mover]] = target == null ? before[movers[mover]] : target.term;
    }
    return after;
  }
}
