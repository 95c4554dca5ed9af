package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/**
 * A component's transitions that have the same action names, such as {@code put(1)} and {@code
 * put(2)}. Partners are sought by name first, so once for the whole group.
 */
sealed class TransitionGroup permits SingleStep, SubsystemSteps.Group {
  static final OpenStep[] NO_OPENS = {};

  /** The kind of a group that only stands for its names. */
  static final int NO_KIND = -1;

  /** Where the targets of its open steps get their numbers. */
  final Context context;

  private final @Nullable LocalState owner;
  final ActionNames names;
  final Value[] actions;

  /** For each of those actions, where it may lead. */
  final LocalState[][] targets;

  final OpenStep[] opens;

  /** Groups with the same actions have the same kind, and share what is known of their partners. */
  final int kind;

  /** What comes of it without any partner. */
  volatile CombinedStep @Nullable [] alone;

  private volatile @Nullable TransitionGroup twin;

  private TransitionGroup(LocalState owner, ActionNames names, Steps steps, int kind) {
    this.context = owner.context;
    this.owner = owner;
    this.names = names;
    this.actions = steps.closed.keySet().toArray(Value.NO_PARTS);
    this.targets = new LocalState[actions.length][];
    int index = 0;
    for (List<LocalState> some : steps.closed.values()) {
      targets[index++] =
          (some.size() == 1 ? some : new LinkedHashSet<>(some)).toArray(new LocalState[0]);
    }
    this.opens = steps.opens.toArray(NO_OPENS);
    this.kind = kind;
  }

  /** Makes a group that is no local state's own, and so knows no targets. */
  TransitionGroup(Context context, ActionNames names, Value[] actions, OpenStep[] opens, int kind) {
    this.context = context;
    this.owner = null;
    this.names = names;
    this.actions = actions;
    this.targets = new LocalState[0][];
    this.opens = opens;
    this.kind = kind;
  }

  /** Returns whether one of its actions has an argument without a value. */
  boolean hasStuckData() {
    for (OpenStep step : opens) {
      if (step.hasStuckData()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same steps with no sum listed, so that one can take a term without a value. */
  TransitionGroup withOpenSums(Stepper stepper) {
    if (owner == null) {
      return this;
    }
    TransitionGroup known = twin;
    if (known == null) {
      known = this;
      for (TransitionGroup group : stepper.groups(owner, true)) {
        known = group.names == names ? group : known;
      }
      known.twin = known;
      twin = known;
    }
    return known;
  }

  private static final class Steps {
    final Map<Value, List<LocalState>> closed = new LinkedHashMap<>(4);
    final List<OpenStep> opens = new ArrayList<>(0);
  }

  /** Sorts the steps of one local state into groups. */
  static final class Collector implements StepSink {
    private final LocalState owner;
    private final Stepper stepper;
    private final Map<ActionNames, Steps> byNames = new LinkedHashMap<>();

    Collector(LocalState owner, Stepper stepper) {
      this.owner = owner;
      this.stepper = stepper;
    }

    private Steps with(ActionNames names) {
      Steps steps = byNames.get(names);
      if (steps == null) {
        steps = new Steps();
        byNames.put(names, steps);
      }
      return steps;
    }

    @Override
    public void closed(Value action, Value target) {
      Steps steps = with(stepper.namesOf(action));
      List<LocalState> targets = steps.closed.get(action);
      if (targets == null) {
        targets = new ArrayList<>(2);
        steps.closed.put(action, targets);
      }
      targets.add(owner.context.local(target));
    }

    @Override
    public void open(OpenStep step) {
      with(step.names).opens.add(step);
    }

    TransitionGroup[] groups() {
      TransitionGroup[] groups = new TransitionGroup[byNames.size()];
      int index = 0;
      for (Map.Entry<ActionNames, Steps> entry : byNames.entrySet()) {
        Steps steps = entry.getValue();
        int kind =
            steps.opens.isEmpty()
                ? stepper.kindOfGroup(steps.closed.keySet().toArray(Value.NO_PARTS))
                : stepper.semantics.kindOfGroup(null);
        groups[index++] = new TransitionGroup(owner, entry.getKey(), steps, kind);
      }
      return groups;
    }
  }
}
