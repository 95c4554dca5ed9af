package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/**
 * A group of one multi-action or one open step, as a subsystem shows it to the network around it.
 * It says nothing of who moves, so it is the same in all states of the subsystem, and what comes of
 * it further out is worked out once.
 */
public final class SingleStep extends TransitionGroup {
  /** Counts from 0 in its subsystem. */
  final int number;

  /** The slots whose targets wait for a partner. With several, the target is a tuple of theirs. */
  final int[] openSlots;

  private SingleStep(
      Context context,
      ActionNames names,
      Value[] actions,
      OpenStep[] opens,
      int kind,
      int number,
      int[] openSlots) {
    super(context, names, actions, opens, kind);
    this.number = number;
    this.openSlots = openSlots;
  }

  /** The single steps of one subsystem. Threads share it. */
  public static final class Table {
    private final Context tuples;
    private final Map<Value, SingleStep> closed = new HashMap<>();
    private int count;

    /** Takes the context in which the subsystem stands. */
    public Table(Context context) {
      this.tuples = context.fresh();
    }

    /** Returns a step of a composer's chosen groups as it looks from outside. */
    synchronized SingleStep of(CombinedStep step, TreeComposer composer) {
      SingleStep single = step.single;
      if (single == null) {
        single = step.action == null ? open(step, composer) : closed(step.action, composer.stepper);
        step.single = single;
      }
      return single;
    }

    private SingleStep closed(Value action, Stepper stepper) {
      SingleStep single = closed.get(action);
      if (single == null) {
        Value[] actions = {action};
        int kind = stepper.kindOfGroup(actions);
        ActionNames names = stepper.namesOf(action);
        single = new SingleStep(tuples, names, actions, NO_OPENS, kind, count++, new int[0]);
        closed.put(action, single);
      }
      return single;
    }

    private SingleStep open(CombinedStep step, TreeComposer composer) {
      IntArrayList slots = new IntArrayList();
      IntArrayList widths = new IntArrayList();
      Context context = tuples;
      for (int mover = 0; mover < step.taken.length; mover++) {
        if (step.taken[mover] < 0) {
          int[] own = composer.openSlotsOf(mover);
          context = slots.isEmpty() ? composer.chosen[mover].context : tuples;
          slots.addElements(slots.size(), own);
          widths.add(own.length);
        }
      }
      ActionNames names = requireNonNull(step.names);
      OpenStep[] opens = {
        requireNonNull(step.synchronisation)
            .with(names, (targets, stepper) -> tuple(targets, widths, stepper))
      };
      int kind = composer.stepper.semantics.kindOfGroup(null);
      return new SingleStep(
          context, names, Value.NO_PARTS, opens, kind, count++, slots.toIntArray());
    }

    private static Value tuple(Value[] targets, IntArrayList widths, Stepper stepper) {
      if (targets.length == 1) {
        return targets[0];
      }
      List<Value> terms = new ArrayList<>();
      for (int index = 0; index < targets.length; index++) {
        if (widths.getInt(index) == 1) {
          terms.add(targets[index]);
        } else {
          Collections.addAll(terms, targets[index].parts);
        }
      }
      return stepper.values.make("targets", terms.toArray(Value.NO_PARTS));
    }
  }
}
