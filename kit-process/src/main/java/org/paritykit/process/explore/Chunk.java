package org.paritykit.process.explore;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.explore.Packing;
import org.paritykit.model.parallel.Crew;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.TreeComposer;
import org.paritykit.process.tree.Slots;

/** Some states, and the transitions that one thread finds for them. It is used over and over. */
final class Chunk extends Crew.Work<Stepper> {
  static final int MOST_STATES = 256;

  final int[] states = new int[MOST_STATES];

  /** How many of the states have their transitions, and where those of each end. */
  int finished;

  final int[] ends = new int[MOST_STATES];

  Value[] actions = new Value[64];
  int[] hashes = new int[64];
  int transitionCount;

  /** For a store of terms: the states, their targets, and where each of those starts. */
  final Bytes sources = new Bytes();

  final Bytes targets = new Bytes();
  int[] targetStarts = new int[64];

  /** For a store of vectors: the states, and then their targets. */
  long[] words = new long[0];

  @Nullable Packing packing;
  @Nullable Slots slots;

  /** The composer of each thread for those slots. */
  Map<Stepper, TreeComposer> composers = Map.of();

  /** Whether a target did not fit that packing. */
  boolean overflows;

  /** What stopped the work at the first state that is not finished. */
  @Nullable Throwable failure;

  private final StateStore store;

  Chunk(StateStore store) {
    this.store = store;
  }

  void addTransition(Value action, int hashOfTarget) {
    if (transitionCount == actions.length) {
      actions = Arrays.copyOf(actions, 2 * transitionCount);
      hashes = Arrays.copyOf(hashes, actions.length);
    }
    hashes[transitionCount] = hashOfTarget;
    actions[transitionCount++] = action;
  }

  /** Finds the transitions of the states, or as many as come before a failure. */
  @Override
  public void fill(Stepper stepper) {
    failure = null;
    try {
      stepper.run(
          () -> {
            transitionCount = 0;
            finished = 0;
            store.expand(this, stepper);
            return this;
          });
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Ends the transitions of one state. */
  void finishState(Stepper stepper) {
    ends[finished++] = transitionCount;
    stepper.evaluator.fuel.refill();
    stepper.evaluator.fuel.tick();
  }
}
