package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;

/**
 * A step that some components take together, as it is above their operators: {@code put(4)} and
 * {@code get(4)} give {@code pass(4)}. The arrays have an entry for each component's group.
 */
public final class CombinedStep {
  /** The multi-action above the operators; null if the step stays open. */
  public final @Nullable Value action;

  /** The index of the action taken in its group, or -1 for an open step. */
  final int[] taken;

  /** The same, where the open steps of a group are numbered after its actions. */
  final int[] ranks;

  /** What each one does. */
  public final Value[] actions;

  /** Where each open step leads, if that is known. */
  final @Nullable LocalState[] targets;

  final @Nullable OpenSynchronisation synchronisation;
  final @Nullable ActionNames names;

  /** How it looks from outside a subsystem; see {@link SingleStep.Table}. */
  volatile @Nullable SingleStep single;

  private CombinedStep(
      @Nullable Value action,
      int[] taken,
      int[] ranks,
      Value[] actions,
      @Nullable LocalState[] targets,
      @Nullable OpenSynchronisation synchronisation,
      @Nullable ActionNames names) {
    this.action = action;
    this.taken = taken;
    this.ranks = ranks;
    this.actions = actions;
    this.targets = targets;
    this.synchronisation = synchronisation;
    this.names = names;
  }

  /** Finds all steps that some groups come to, beneath the operators of a network in a context. */
  static CombinedStep[] all(
      TransitionGroup[] groups, Network network, Context context, Stepper stepper) {
    Finder finder = new Finder(groups, network, context, stepper);
    finder.choose(0);
    return finder.found.toArray(new CombinedStep[0]);
  }

  /** Finds the steps that some groups come to if their sums are to give one multi-action. */
  static List<CombinedStep> giving(
      Value action, TransitionGroup[] groups, Network network, Context context, Stepper stepper) {
    Finder finder = new Finder(groups, network, context, stepper);
    finder.sought = action;
    finder.choose(0);
    return finder.found;
  }

  private static final class Finder implements OpenSynchronisation.Outcomes {
    final List<CombinedStep> found = new ArrayList<>();
    private final TransitionGroup[] groups;
    private final Network network;
    private final Context context;
    private final Stepper stepper;
    private final int[] taken;
    private final int[] ranks;
    private final List<OpenStep> opens = new ArrayList<>();
    private @Nullable OpenSynchronisation synchronisation;
    private @Nullable Value sought;

    Finder(TransitionGroup[] groups, Network network, Context context, Stepper stepper) {
      this.groups = groups;
      this.network = network;
      this.context = context;
      this.stepper = stepper;
      this.taken = new int[groups.length];
      this.ranks = new int[groups.length];
    }

    /** Goes through the steps of the groups from one on. */
    void choose(int next) {
      stepper.evaluator.fuel.tick();
      if (next == groups.length) {
        combine();
      } else if (next < 2 || mayPass(next)) {
        for (int index = 0; index < groups[next].actions.length; index++) {
          taken[next] = index;
          ranks[next] = index;
          choose(next + 1);
        }
        taken[next] = -1;
        ranks[next] = groups[next].actions.length;
        for (OpenStep step : groups[next].opens) {
          opens.add(step);
          choose(next + 1);
          opens.remove(opens.size() - 1);
          ranks[next]++;
        }
      }
    }

    /** With many partners, most choices of data fail long before the last one. */
    private boolean mayPass(int chosen) {
      List<Value> actions = closedActions(chosen);
      for (int index = 0; index < groups.length; index++) {
        if (index >= chosen || taken[index] < 0) {
          actions.addAll(groups[index].names.withAnyData(stepper.values));
        }
      }
      return network.apply(actions, stepper.evaluator) != Value.FALSE;
    }

    private List<Value> closedActions(int chosen) {
      List<Value> actions = new ArrayList<>();
      for (int index = 0; index < chosen; index++) {
        if (taken[index] >= 0) {
          actions.addAll(Alphabet.actions(groups[index].actions[taken[index]]));
        }
      }
      return actions;
    }

    private void combine() {
      List<Value> actions = closedActions(groups.length);
      if (!opens.isEmpty()) {
        synchronisation = new OpenSynchronisation(List.copyOf(opens), actions, network);
        synchronisation.resolve(context, this, stepper);
        return;
      }
      Value action = stepper.above(network, actions, context);
      if (action != null) {
        closed(action, Value.NO_PARTS, Value.NO_PARTS);
      }
    }

    @Override
    public void closed(Value action, Value[] openActions, Value[] openTargets) {
      Value[] actions = new Value[groups.length];
      @Nullable LocalState[] targets = new LocalState[groups.length];
      for (int index = 0, open = 0; index < groups.length; index++) {
        if (taken[index] >= 0) {
          actions[index] = groups[index].actions[taken[index]];
        } else {
          actions[index] = openActions[open];
          targets[index] = groups[index].context.local(openTargets[open++]);
        }
      }
      found.add(
          new CombinedStep(action, taken.clone(), ranks.clone(), actions, targets, null, null));
    }

    @Override
    public @Nullable Value sought() {
      return sought;
    }

    @Override
    public void open(ActionNames names) {
      found.add(
          new CombinedStep(
              null,
              taken.clone(),
              ranks.clone(),
              Value.NO_PARTS,
              new LocalState[groups.length],
              synchronisation,
              names));
    }
  }
}
