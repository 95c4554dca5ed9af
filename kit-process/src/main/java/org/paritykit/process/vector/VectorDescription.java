package org.paritykit.process.vector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.linear.LinearSystem;
import org.paritykit.data.linear.LinearVectors;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.step.SummandCommands;

/**
 * Describes a specification as a system of vectors. One linear process has no components to go by,
 * so it is analysed as an equation system is. Any other is described by its components, and so is a
 * linear one that turns out to have a step which needs more care.
 */
public final class VectorDescription {
  private final Semantics semantics;
  private final @Nullable SummandCommands summands;
  private final @Nullable LinearSystem linear;

  /** Compiles what it needs. No other thread may take steps meanwhile. */
  public VectorDescription(Semantics semantics) {
    this.semantics = semantics;
    semantics.compileSummands();
    Value[] parts = semantics.initial.parts;
    Context context = Stepper.contextOfParts(semantics.initial, semantics.outermost);
    SummandCommands found =
        parts.length == 1 && parts[0].head instanceof ControlLocation start
            ? SummandCommands.from(start, context, semantics)
            : null;
    summands = found;
    linear =
        found == null
            ? null
            : semantics.program.evaluator().fuel.runDeep(semantics.span, () -> compile(found));
  }

  private LinearSystem compile(SummandCommands found) {
    List<LinearSystem.Location> locations = new ArrayList<>();
    for (ControlLocation location : found.locations.objects()) {
      locations.add(new LinearSystem.Location(location.process.name, location.variables));
    }
    return new LinearSystem(semantics.program, semantics.span, locations, found.commands, Map.of());
  }

  /**
   * Returns a system of which nothing has been learnt.
   *
   * @param work hears of work before it is done, in about the time of a transition
   * @param mostValues the number of values past which a slot is split
   * @throws LimitException if the components can step together in too many ways
   */
  public VectorSystem system(Settings settings, LongConsumer work, int mostValues) {
    Supplier<VectorSystem> byComponents =
        () -> ProcessVectors.of(semantics, settings, work, mostValues);
    return linear == null
        ? byComponents.get()
        : LinearVectors.of(
            linear, stateOf(semantics.initial), new Steps(byComponents), settings, mostValues);
  }

  /** Returns the vector of a state, in which a value that no slot has been given is negative. */
  public static int[] vector(VectorSystem system, Value state) {
    return system instanceof LinearVectors vectors
        ? vectors.vector(((Steps) vectors.meaning).stateOf(state))
        : ((ProcessVectors) system).vector(state);
  }

  private LinearVectors.State stateOf(Value state) {
    Value term = state.parts[0];
    int location = requireNonNull(summands).locations.find((ControlLocation) term.head);
    return new LinearVectors.State(location, Arrays.asList(term.parts));
  }

  private final class Steps implements LinearVectors.Meaning {
    private final Supplier<VectorSystem> byComponents;

    Steps(Supplier<VectorSystem> byComponents) {
      this.byComponents = byComponents;
    }

    LinearVectors.State stateOf(Value state) {
      return VectorDescription.this.stateOf(state);
    }

    @Override
    public @Nullable String label(Object head, List<Value> values, Evaluator evaluator) {
      Stepper stepper = new Stepper(semantics, evaluator);
      Network operators = (Network) semantics.initial.head;
      try {
        Value action =
            stepper
                .run(
                    () ->
                        Optional.ofNullable(
                            SummandCommands.multiAction(head, values, operators, evaluator)))
                .orElse(null);
        return action == null ? null : stepper.checkedLabel(action);
      } catch (InputException | LimitException fault) {
        return null;
      }
    }

    @Override
    public int doubted(VectorSystem.Moves moves) {
      moves.replaceBy(byComponents.get());
      throw new IllegalStateException("a system that is replaced is not searched any further");
    }
  }
}
