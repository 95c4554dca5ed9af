package org.paritykit.process.parts;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.StepSink;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Leaf;

/** The transitions of one leaf of the operator tree, as if it always had partners. */
public final class LeafSystem {
  /** The label by which a leaf that has ended takes part in {@code Terminate}. */
  public static final int ENDED = 0;

  /** Compressed rows. State 0 is the initial one. */
  public final IntArrayList offsets = IntArrayList.of(0);

  public final IntArrayList labels = new IntArrayList();
  public final IntArrayList targets = new IntArrayList();

  private final Leaf leaf;
  private final Stepper stepper;
  private final Numbering<Value> states = new Numbering<>();

  /** The multi-action of each label. */
  private final Numbering<Value> actions = new Numbering<>();

  final Map<ActionNames, IntArrayList> labelsByNames = new LinkedHashMap<>();

  LeafSystem(Leaf leaf, Stepper stepper) {
    this.leaf = leaf;
    this.stepper = stepper;
    states.add(leaf.initial());
    actions.add(stepper.terms.done);
  }

  Value action(int label) {
    return actions.objects().get(label);
  }

  boolean isComplete() {
    return offsets.size() > states.objects().size();
  }

  /** Finds the transitions of one more state, and returns how many there are. */
  int exploreNext() {
    Value term = states.objects().get(offsets.size() - 1);
    if (term == stepper.terms.done) {
      labels.add(ENDED);
      targets.add(states.add(stepper.terms.terminated));
    } else if (term != stepper.terms.terminated) {
      List<Value> steps = stepper.run(() -> stepsOf(term));
      for (int index = 0; index < steps.size(); index += 2) {
        add(steps.get(index), steps.get(index + 1));
      }
    }
    int before = offsets.topInt();
    offsets.add(labels.size());
    return labels.size() - before;
  }

  private void add(Value action, Value target) {
    ActionNames names = stepper.namesOf(action);
    if (leaf.context.mayTake(names)) {
      if (actions.find(action) == Numbering.NONE) {
        labelsByNames.putIfAbsent(names, new IntArrayList());
        requireNonNull(labelsByNames.get(names)).add(actions.add(action));
      }
      labels.add(actions.find(action));
      targets.add(states.add(target));
    }
  }

  /** Returns actions and targets in turn. */
  private List<Value> stepsOf(Value term) {
    stepper.evaluator.fuel.refill();
    Collector steps = new Collector();
    stepper.steps(term, stepper.terms.done, leaf.context, steps);
    if (steps.waitsForPartner) {
      // With no operator around it a sum is listed, or refused if it has no bound of its own.
      steps.found.clear();
      stepper.alone(stepper.terms.plain, steps::closed).accept(term);
    }
    return steps.found;
  }

  private static final class Collector implements StepSink {
    final List<Value> found = new ArrayList<>();
    boolean waitsForPartner;

    @Override
    public void closed(Value action, Value target) {
      found.add(action);
      found.add(target);
    }

    @Override
    public void open(OpenStep step) {
      waitsForPartner = true;
    }
  }
}
