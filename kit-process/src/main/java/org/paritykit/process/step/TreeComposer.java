package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;
import static org.paritykit.process.step.SubsystemSteps.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/**
 * Finds the steps of a state that is a vector of local states, for one thread. There is one for
 * each network of the operator tree; each part of it is a slot of the vector, or a subsystem with a
 * composer of its own. It builds no terms: a step is a multi-action and the slots that change.
 */
public final class TreeComposer extends GroupChooser {
  /** Hears the steps of the outermost network. */
  public interface Listener {
    /** Takes a step. Read its range of changes with {@link #slot} and {@link #localNumber}. */
    void step(Value action, long[] changes, int from, int to);
  }

  private final Combinations combinations;

  /** The context of each slot of the whole vector. */
  private final Context[] contexts;

  /** For each part its slot, or else its composer. */
  private final int[] slots;

  private final @Nullable TreeComposer[] subsystems;
  private final boolean hasSubsystems;

  /** A subsystem notes its steps for the network around it; the outermost has a listener. */
  private final SingleStep.Table singles;

  private final SubsystemSteps found;
  private final StepPool pool;
  private @Nullable Listener listener;

  /** How many parts take the current step, and the entry of each that is a subsystem. */
  private int count;

  private final int[] entries;
  private final long[] changes;

  /** The steps that the current choice comes to, which have to be sorted. They are used again. */
  private final List<Result> results = new ArrayList<>();

  private int resultCount;

  public TreeComposer(
      Network network,
      Context context,
      SingleStep.Table singles,
      int[] slots,
      @Nullable TreeComposer[] subsystems,
      Context[] contexts,
      StepPool pool,
      Stepper stepper) {
    super(network, context, stepper);
    this.combinations = new Combinations(network, context, stepper);
    this.contexts = contexts;
    this.slots = slots;
    this.subsystems = subsystems;
    this.singles = singles;
    this.found = new SubsystemSteps(context, pool);
    this.pool = pool;
    this.entries = new int[slots.length];
    this.changes = new long[contexts.length];
    boolean some = false;
    for (TreeComposer subsystem : subsystems) {
      some |= subsystem != null;
    }
    this.hasSubsystems = some;
  }

  public static int slot(long change) {
    return (int) (change >>> 32);
  }

  /** Returns the number of the local state that a change puts in its slot. */
  public static int localNumber(long change) {
    return (int) change;
  }

  private static long change(int slot, LocalState target) {
    return ((long) slot << 32) | target.number;
  }

  /**
   * Passes on all steps of a state, and {@code Terminate} if everything has ended. Call it within
   * {@link Stepper#run}.
   *
   * @param state the local state of each slot; null for one that is to take no part
   */
  public void steps(@Nullable LocalState[] state, Listener hearer) {
    Terms terms = stepper.terms;
    int ended = 0;
    while (ended < state.length && state[ended] != null && state[ended].term == terms.done) {
      ended++;
    }
    if (ended == state.length) {
      changes[0] = change(0, contexts[0].local(terms.terminated));
      hearer.step(stepper.semantics.terminate(stepper.values), changes, 0, 1);
    } else {
      stepper.evaluator.fuel.need(5 * state.length);
      listener = hearer;
      pool.clear();
      compose(state);
    }
  }

  private void compose(@Nullable LocalState[] state) {
    clear(slots.length);
    for (int part = 0; part < slots.length; part++) {
      TreeComposer subsystem = subsystems[part];
      LocalState local = subsystem == null ? state[slots[part]] : null;
      if (local != null) {
        addPart(local);
      } else if (subsystem != null) {
        subsystem.found.clear();
        subsystem.compose(state);
        addPart(subsystem.found.groups, subsystem.found.groupCount);
      } else {
        addPart(found.groups, 0);
      }
    }
    chooseAll();
  }

  @Override
  void take(int size) {
    count = size;
    boolean hasEntries = false;
    for (int mover = 0; hasSubsystems && mover < size; mover++) {
      hasEntries |= subsystems[chosenParts[mover]] != null;
    }
    if (!hasEntries) {
      for (CombinedStep combined : combinations.of(chosen, size)) {
        chooseTargets(combined, 0, 0);
      }
    } else if (size == 1) {
      takeAlone(requireNonNull(subsystems[chosenParts[0]]).found);
    } else {
      takeTogether();
    }
  }

  /** Most steps of a subsystem need no partner, and pass each network on their way out. */
  private void takeAlone(SubsystemSteps inner) {
    TransitionGroup group = chosen[0];
    int entry = ((SubsystemSteps.Group) group).firstEntry;
    for (; entry != NONE; entry = inner.nextEntry[entry]) {
      for (CombinedStep combined : combinations.of(inner.singles[entry])) {
        if (combined.taken[0] < 0) {
          entries[0] = entry;
          chosen[0] = inner.singles[entry];
          chooseTargets(combined, 0, 0);
          chosen[0] = group;
        } else if (listener == null) {
          found.add(single(combined), inner.firstStep[entry], inner.lastStep[entry]);
        } else {
          Value action = requireNonNull(combined.action);
          for (int step = inner.firstStep[entry];
              step != NONE;
              step = inner.nextStep(entry, step)) {
            listener.step(action, pool.changes, pool.changesFrom[step], pool.changesFrom[step + 1]);
          }
        }
      }
    }
  }

  /** A step of the current choice, with the entry and its rank in its group for each mover. */
  private static final class Result implements Comparable<Result> {
    @Nullable CombinedStep combined;
    int[] entries = new int[0];
    int[] ranks = new int[0];
    int count;

    @Override
    public int compareTo(Result other) {
      return Arrays.compare(ranks, 0, count, other.ranks, 0, count);
    }
  }

  /** Takes the steps in the order in which {@link CombinedStep#all} would find them. */
  private void takeTogether() {
    resultCount = 0;
    chooseEntries(0);
    for (int index = 1; index < resultCount; index++) {
      if (results.get(index - 1).compareTo(results.get(index)) > 0) {
        results.subList(0, resultCount).sort(null);
        break;
      }
    }
    for (int index = 0; index < resultCount; index++) {
      takeResult(results.get(index), 0);
    }
  }

  /** Puts each entry in turn in the place of its group, for the subsystems from one mover on. */
  private void chooseEntries(int mover) {
    if (mover == count) {
      for (CombinedStep combined : combinations.of(chosen, count)) {
        addResult(combined);
      }
      return;
    }
    TreeComposer subsystem = subsystems[chosenParts[mover]];
    if (subsystem == null) {
      chooseEntries(mover + 1);
      return;
    }
    stepper.evaluator.fuel.tick();
    SubsystemSteps.Group group = (SubsystemSteps.Group) chosen[mover];
    for (int entry = group.firstEntry; entry != NONE; entry = subsystem.found.nextEntry[entry]) {
      entries[mover] = entry;
      chosen[mover] = subsystem.found.singles[entry];
      chooseEntries(mover + 1);
    }
    chosen[mover] = group;
  }

  private void addResult(CombinedStep combined) {
    if (resultCount == results.size()) {
      results.add(new Result());
    }
    Result result = results.get(resultCount++);
    if (result.ranks.length < count) {
      result.entries = new int[count];
      result.ranks = new int[count];
    }
    result.combined = combined;
    result.count = count;
    for (int mover = 0; mover < count; mover++) {
      result.entries[mover] = entries[mover];
      // Entries are numbered as they came, and the open ones of a group stand after the others.
      int rankOfEntry = combined.taken[mover] < 0 ? entries[mover] : entries[mover] - (1 << 30);
      result.ranks[mover] =
          subsystems[chosenParts[mover]] == null ? combined.ranks[mover] : rankOfEntry;
    }
  }

  /** Puts a result's entries back in the place of their groups, from one mover on, and takes it. */
  private void takeResult(Result result, int mover) {
    if (mover == count) {
      chooseTargets(requireNonNull(result.combined), 0, 0);
      return;
    }
    TreeComposer subsystem = subsystems[chosenParts[mover]];
    TransitionGroup group = chosen[mover];
    if (subsystem != null) {
      entries[mover] = result.entries[mover];
      chosen[mover] = subsystem.found.singles[entries[mover]];
    }
    takeResult(result, mover + 1);
    chosen[mover] = group;
  }

  /** Goes through the targets of the movers from one on, after so many changes. */
  private void chooseTargets(CombinedStep combined, int mover, int made) {
    if (mover == count) {
      emit(combined, made);
      return;
    }
    int part = chosenParts[mover];
    TreeComposer subsystem = subsystems[part];
    if (subsystem == null && combined.taken[mover] >= 0) {
      for (LocalState target : chosen[mover].targets[combined.taken[mover]]) {
        changes[made] = change(slots[part], target);
        if (mover + 1 == count) {
          emit(combined, made + 1);
        } else {
          chooseTargets(combined, mover + 1, made + 1);
        }
      }
      return;
    }
    int start = addSolvedTargets(combined.targets[mover], mover, made);
    if (subsystem == null) {
      chooseTargets(combined, mover + 1, start);
      return;
    }
    SubsystemSteps inner = subsystem.found;
    int entry = entries[mover];
    for (int step = inner.firstStep[entry]; step != NONE; step = inner.nextStep(entry, step)) {
      int end = start;
      for (int index = pool.changesFrom[step]; index < pool.changesFrom[step + 1]; index++) {
        changes[end++] = pool.changes[index];
      }
      chooseTargets(combined, mover + 1, end);
    }
  }

  /** Adds the changes of a mover's open step if it has been solved here, and returns the count. */
  private int addSolvedTargets(@Nullable LocalState target, int mover, int made) {
    if (target == null) {
      return made;
    }
    if (!(chosen[mover] instanceof SingleStep single)) {
      changes[made] = change(slots[chosenParts[mover]], target);
      return made + 1;
    }
    int[] open = single.openSlots;
    for (int index = 0; index < open.length; index++) {
      LocalState local =
          open.length == 1 ? target : contexts[open[index]].local(target.term.parts[index]);
      changes[made + index] = change(open[index], local);
    }
    return made + open.length;
  }

  /** Returns the slots of a mover whose step is open. */
  int[] openSlotsOf(int mover) {
    return chosen[mover] instanceof SingleStep single
        ? single.openSlots
        : new int[] {slots[chosenParts[mover]]};
  }

  /** Passes on a step that makes the first so many changes. */
  private void emit(CombinedStep combined, int made) {
    if (listener != null) {
      listener.step(requireNonNull(combined.action), changes, 0, made);
    } else {
      int step = pool.add(changes, made);
      found.add(single(combined), step, step);
    }
  }

  private SingleStep single(CombinedStep combined) {
    SingleStep known = combined.single;
    return known != null ? known : singles.of(combined, this);
  }
}
