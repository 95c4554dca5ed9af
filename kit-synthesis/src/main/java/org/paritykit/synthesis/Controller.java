package org.paritykit.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.circuit.Aiger;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.circuit.CircuitStates;
import org.paritykit.synthesis.show.MachineText;

/** A circuit that answers inputs with outputs, step by step. Immutable, as are its states. */
public final class Controller {
  final Circuit circuit;

  private final ReactiveSpecification specification;
  private final Settings settings;

  Controller(ReactiveSpecification specification, Settings settings, Circuit circuit) {
    this.specification = specification;
    this.settings = settings;
    this.circuit = circuit;
  }

  /** Where a controller is between two steps. */
  public static final class State {
    private final Circuit circuit;
    private final BitSet latches;

    private State(Circuit circuit, BitSet latches) {
      this.circuit = circuit;
      this.latches = latches;
    }

    /**
     * {@return what the controller does from here}
     *
     * @param inputs those that are on; all others are off
     * @throws IllegalArgumentException if one is no input
     */
    public Step step(Set<String> inputs) {
      checkArgument(
          circuit.inputs.containsAll(inputs), "the inputs are %s, not %s", circuit.inputs, inputs);
      BitSet next = (BitSet) latches.clone();
      return new Step(ImmutableSet.copyOf(circuit.step(inputs, next)), new State(circuit, next));
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof State other
          && circuit.equals(other.circuit)
          && latches.equals(other.latches);
    }

    @Override
    public int hashCode() {
      return latches.hashCode();
    }

    /** Returns the latches that are on. */
    @Override
    public String toString() {
      return latches.toString();
    }
  }

  /**
   * One step of a controller.
   *
   * @param outputs those that are on
   * @param next where it is afterwards
   */
  public record Step(ImmutableSet<String> outputs, State next) {}

  /** {@return where it is before the first step} */
  public State start() {
    return new State(circuit, new BitSet());
  }

  /** {@return the number of its gates, each a conjunction of two wires} */
  public int gateCount() {
    return circuit.gateCount();
  }

  /** {@return the number of its bits of memory} */
  public int latchCount() {
    return circuit.latchCount();
  }

  /**
   * {@return the number of its states as a Mealy machine}
   *
   * @throws LimitException if there are too many to list
   */
  public int stateCount() {
    return specification.deeply(() -> states().countAll());
  }

  CircuitStates states() {
    return new CircuitStates(circuit, specification.signals(settings));
  }

  String inWords() {
    return specification.deeply(
        () -> {
          try {
            return new MachineText(states()).inWords();
          } catch (LimitException tooManyToList) {
            return "  It is a circuit of "
                + gateCount()
                + " gates, which the report steps through.\n";
          }
        });
  }

  /**
   * Writes a file, in the format that its extension names.
   *
   * @param file ends in {@code .aag} or {@code .aig} for AIGER as text or binary, or in {@code
   *     .hoa} or {@code .dot} for a Mealy machine
   * @throws InputException if it has another extension
   */
  public void write(Path file) {
    write(Output.to(file));
  }

  /**
   * Writes the format that an output's extension names, or AIGER as text if it has none.
   *
   * @param output where it goes
   * @throws InputException if the extension is another
   */
  public void write(Output output) {
    String format = Format.forOutput(output.name(), "a controller", formats()).extension();
    TextWriter.write(
        output,
        settings,
        out ->
            specification.deeply(
                () -> {
                  switch (format) {
                    case "hoa" -> new MachineText(states()).writeHoa(out);
                    case "dot" -> new MachineText(states()).writeDot(out);
                    default -> Aiger.write(circuit, format.equals("aig"), out);
                  }
                  return out;
                }));
  }

  /**
   * Returns the formats of controllers.
   *
   * @hidden
   */
  @Internal
  public static List<Format> formats() {
    return List.of(
        new Format("a circuit", "aag ", "aag"),
        new Format("a circuit", "aig ", "aig"),
        new Format("a Mealy machine", "HOA: v1\ntool: \"ParityKit\"\n", "hoa"),
        Format.picture("controller"));
  }

  /** Returns its sizes, for a person. */
  @Override
  public String toString() {
    return "Controller(" + gateCount() + " gates, " + latchCount() + " latches)";
  }
}
