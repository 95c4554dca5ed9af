package org.paritykit.process.vector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.process.step.OpenStep;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.StepSink;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.SummandPath;
import org.paritykit.process.tree.Leaf;
import org.paritykit.process.tree.OperatorTree;
import org.paritykit.process.tree.Synchronisation;
import org.paritykit.process.vector.LeafSlots.LeafGroup;

/**
 * A specification as a system of vectors, with the same states and transitions. A leaf starts in
 * one slot, unless it is the only one or has many variables, and is split once it has many local
 * states. One thread at a time may search it.
 */
final class ProcessVectors implements VectorSystem {
  private static final int MANY_VARIABLES = 8;

  /** Steps of the evaluator that take about as long as a transition of a plain search. */
  private static final int STEPS_PER_TRANSITION = 4;

  private final Semantics semantics;
  private final Settings settings;
  private final OperatorTree tree;
  private final List<Synchronisation> synchronisations;
  private final Stepper stepper;
  private final int mostLocalStates;
  private final List<LeafSlots> leaves = new ArrayList<>();
  private final List<LeafSlots> leavesBySlot = new ArrayList<>();
  private final List<LeafGroup> groups = new ArrayList<>();
  private final Events events;
  private final Partners partners;
  private final int[] initial;

  private ProcessVectors(
      Semantics semantics,
      Settings settings,
      OperatorTree tree,
      List<Synchronisation> synchronisations,
      BitSet split,
      boolean leavesSumsOpen,
      int mostLocalStates) {
    this.semantics = semantics;
    this.settings = settings;
    this.tree = tree;
    this.synchronisations = synchronisations;
    this.mostLocalStates = mostLocalStates;
    stepper = semantics.newStepper(settings);
    stepper.leavesSumsOpen = leavesSumsOpen;
    for (Leaf leaf : tree.leaves) {
      SplitLeaf parts = split.get(leaf.slot) ? new SplitLeaf(leaf, semantics) : SplitLeaf.WHOLE;
      LeafSlots slots = new LeafSlots(leaf, parts, leavesBySlot.size(), stepper.values);
      leaves.add(slots);
      groups.addAll(slots.groups());
      for (int slot = 0; slot < slots.slotCount(); slot++) {
        leavesBySlot.add(slots);
      }
    }
    initial = new int[leavesBySlot.size()];
    for (LeafSlots leaf : leaves) {
      leaf.encode(leaf.leaf.initial(), initial, true);
    }
    events = new Events(leaves.size(), new HiddenSteps(tree, synchronisations), stepper);
    partners = new Partners(tree, synchronisations, events, stepper);
  }

  /** Takes the number of local states past which a leaf is split. */
  static ProcessVectors of(
      Semantics semantics, Settings settings, LongConsumer work, int mostLocalStates) {
    OperatorTree tree = new OperatorTree(semantics);
    List<Synchronisation> synchronisations =
        Partners.synchronisations(tree, semantics.newStepper(settings), work);
    BitSet split = new BitSet();
    for (Leaf leaf : tree.leaves) {
      split.set(leaf.slot, SplitLeaf.width(leaf) >= (tree.leaves.size() == 1 ? 2 : MANY_VARIABLES));
    }
    return new ProcessVectors(
        semantics, settings, tree, synchronisations, split, false, mostLocalStates);
  }

  /** Returns the vector of a state, in which a value that no slot has been given is negative. */
  synchronized int[] vector(Value state) {
    int[] numbers = tree.slots.vector(state);
    int[] vector = new int[initial.length];
    for (LeafSlots leaf : leaves) {
      leaf.encode(leaf.leaf.context.local(numbers[leaf.leaf.slot]).term, vector, false);
    }
    return vector;
  }

  @Override
  public int[] initial() {
    return initial;
  }

  @Override
  public List<Group> groups() {
    List<Group> all = new ArrayList<>();
    for (LeafGroup group : groups) {
      all.add(group.slots());
    }
    return all;
  }

  @Override
  public synchronized void learn(int number, int[] values, Moves moves) {
    LeafGroup group = groups.get(number);
    LeafSlots leaf = group.leaf();
    Value term = leaf.term(group, values);
    if (term == null) {
      return;
    }
    events.reportTo(moves);
    long before = stepper.evaluator.fuel.stepsTaken();
    Origin origin = new Origin(leaf, number, values, term);
    Steps steps = steps(group, term);
    if (steps == null) {
      events.addFault(List.of(events.standingAt(origin)));
    } else {
      addSteps(origin, steps, moves);
    }
    if (term == semantics.terms.done) {
      partners.addEnd(origin);
    }
    long taken = stepper.evaluator.fuel.stepsTaken() - before;
    moves.spend((int) Math.min(1 << 24, 2 + taken / STEPS_PER_TRANSITION));
    if (!leaf.isSplit() && leaf.controlCount() > mostLocalStates) {
      splitLargeLeaves(moves);
    }
  }

  private void addSteps(Origin origin, Steps steps, Moves moves) {
    for (int index = 0; index < steps.closed.size(); index += 2) {
      partners.addClosed(origin, steps.closed.get(index), steps.closed.get(index + 1));
    }
    for (OpenStep step : steps.opens) {
      // Only an open sum can take an argument that has no value, such as head([]).
      if (step.hasStuckData() && !stepper.leavesSumsOpen) {
        moves.replaceBy(with(splitLeaves(), true));
      }
      partners.addOpen(origin, step);
    }
  }

  /**
   * Leaves are often alike, so all that are nearly as large go too, which spares further starts.
   */
  private void splitLargeLeaves(Moves moves) {
    BitSet split = splitLeaves();
    for (LeafSlots leaf : leaves) {
      if (leaf.controlCount() > mostLocalStates / 2 && leaf.maySplit()) {
        split.set(leaf.leaf.slot);
      }
    }
    if (!split.equals(splitLeaves())) {
      moves.replaceBy(with(split, stepper.leavesSumsOpen));
    }
  }

  private BitSet splitLeaves() {
    BitSet split = new BitSet();
    for (LeafSlots leaf : leaves) {
      split.set(leaf.leaf.slot, leaf.isSplit());
    }
    return split;
  }

  /** Returns null if they cannot be worked out. */
  private @Nullable Steps steps(LeafGroup group, Value term) {
    try {
      return stepper.run(
          () -> {
            Steps steps = new Steps();
            Leaf leaf = group.leaf().leaf;
            if (group.summands() == null) {
              stepper.steps(term, semantics.terms.done, leaf.context, steps);
            } else {
              for (SummandPath path : group.summands()) {
                path.steps(term, leaf.context, steps, stepper);
              }
            }
            return steps;
          });
    } catch (InputException | LimitException fault) {
      return null;
    }
  }

  private static final class Steps implements StepSink {
    /** A multi-action and a target for each. */
    final List<Value> closed = new ArrayList<>();

    final List<OpenStep> opens = new ArrayList<>();

    @Override
    public void closed(Value action, Value target) {
      closed.add(action);
      closed.add(target);
    }

    @Override
    public void open(OpenStep step) {
      opens.add(step);
    }
  }

  @Override
  public VectorSystem twin() {
    semantics.compileSummands();
    return with(splitLeaves(), stepper.leavesSumsOpen);
  }

  private ProcessVectors with(BitSet split, boolean leavesSumsOpen) {
    return new ProcessVectors(
        semantics, settings, tree, synchronisations, split, leavesSumsOpen, mostLocalStates);
  }

  @Override
  public List<String> labels() {
    return events.labels.objects();
  }

  @Override
  public String slotName(int slot) {
    return leavesBySlot.get(slot).slotName(slot);
  }

  @Override
  public int valueCount(int slot) {
    return leavesBySlot.get(slot).valueCount(slot);
  }
}
