package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/** Finds the steps of the terms that run in parallel beneath one network, for one thread. */
public final class Composer extends GroupChooser {
  /** Hears each step, while the composer tells who takes it. */
  public interface Listener {
    void step(CombinedStep combined, Composer composer);
  }

  private final Network network;
  private final Context context;
  private final Combinations combinations;
  private @Nullable Listener listener;

  /** How many parts take the current step, and where each goes unless its step stays open. */
  private int count;

  private @Nullable LocalState[] targets = new LocalState[0];

  Composer(Network network, Context context, Stepper stepper) {
    super(network, context, stepper);
    this.network = network;
    this.context = context;
    this.combinations = new Combinations(network, context, stepper);
  }

  /** Passes on all steps of some parts. */
  public void steps(LocalState[] parts, Listener hearer) {
    clear(parts.length);
    for (LocalState part : parts) {
      addPart(part);
    }
    targets = targets.length < parts.length ? new LocalState[parts.length] : targets;
    listener = hearer;
    chooseAll();
  }

  /** Passes on the steps with one multi-action, also where a partner outside gave its data. */
  public void stepsGiving(Value action, LocalState[] parts, Listener hearer) {
    steps(
        parts,
        (combined, self) -> {
          if (combined.action == action) {
            hearer.step(combined, this);
          } else if (action.isGround && combined.names == stepper.namesOf(action)) {
            TransitionGroup[] movers = Arrays.copyOf(chosen, count);
            for (CombinedStep closed :
                CombinedStep.giving(action, movers, network, context, stepper)) {
              if (closed.action == action && Arrays.equals(closed.taken, combined.taken)) {
                for (int mover = 0; mover < count; mover++) {
                  targets[mover] = closed.taken[mover] < 0 ? closed.targets[mover] : targets[mover];
                }
                hearer.step(closed, this);
              }
            }
          }
        });
  }

  @Override
  void take(int size) {
    count = size;
    for (CombinedStep combined : combinations.of(chosen, size)) {
      chooseTargets(combined, 0);
    }
  }

  /** Goes through the targets of the movers from one on. */
  private void chooseTargets(CombinedStep combined, int mover) {
    if (mover == count) {
      requireNonNull(listener).step(combined, this);
    } else if (combined.taken[mover] < 0) {
      targets[mover] = combined.targets[mover];
      chooseTargets(combined, mover + 1);
    } else {
      for (LocalState target : chosen[mover].targets[combined.taken[mover]]) {
        targets[mover] = target;
        chooseTargets(combined, mover + 1);
      }
    }
  }

  /** Returns the parts that take the current step. */
  public int[] movers() {
    return Arrays.copyOf(chosenParts, count);
  }

  /** Returns the terms of the parts after the current step, as far as they are known. */
  public Value[] after(Value[] before) {
    Value[] after = before.clone();
    for (int mover = 0; mover < count; mover++) {
      LocalState target = targets[mover];
      after[chosenParts[mover]] = target == null ? before[chosenParts[mover]] : target.term;
    }
    return after;
  }
}
