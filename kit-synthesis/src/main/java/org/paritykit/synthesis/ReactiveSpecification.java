package org.paritykit.synthesis;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.synthesis.contract.SynthesisFormats;
import org.paritykit.synthesis.hoa.GivenAutomaton;
import org.paritykit.synthesis.hoa.HoaReader;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.synthesis.tlsf.Tlsf;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.tableau.Tableau;

/**
 * What a controller has to do: at each step its environment sets the inputs and it sets the
 * outputs, and the infinite run must satisfy a formula or be accepted by an automaton. Immutable.
 */
public final class ReactiveSpecification {
  private static final int LONGEST_AUTOMATON = 1 << 30;

  final String name;

  /** One of these two is there. */
  final @Nullable Contract contract;

  final @Nullable GivenAutomaton automaton;

  private final ImmutableList<String> inputs;
  private final ImmutableList<String> outputs;
  private final boolean isMoore;

  private ReactiveSpecification(
      String name,
      Collection<String> inputs,
      Collection<String> outputs,
      boolean isMoore,
      @Nullable Contract contract,
      @Nullable GivenAutomaton automaton) {
    this.name = name;
    this.inputs = ImmutableList.copyOf(inputs);
    this.outputs = ImmutableList.copyOf(outputs);
    this.isMoore = isMoore;
    this.contract = contract;
    this.automaton = automaton;
  }

  /**
   * {@return the specification that a formula is, for a Mealy machine}
   *
   * @param formula LTL, as {@link TemporalFormula#parse} reads it
   * @param inputs the signals of the environment, or null for all that are no outputs
   * @param outputs the signals of the controller, or null for all that are no inputs
   * @throws InputException if the formula is malformed, or a signal is in both lists or in neither
   */
  public static ReactiveSpecification ltl(
      String formula, @Nullable Collection<String> inputs, @Nullable Collection<String> outputs) {
    return ltl(WholeText.of("<formula>", formula), inputs, outputs, Settings.defaults());
  }

  /**
   * {@return the specification that the one formula in an input is, for a Mealy machine}
   *
   * @param input LTL, as {@link TemporalFormula#parse} reads it
   * @param inputs the signals of the environment, or null for all that are no outputs
   * @param outputs the signals of the controller, or null for all that are no inputs
   * @param settings limits, and who hears warnings and progress
   * @throws InputException if it is no formula, or a signal is in both lists or in neither
   */
  public static ReactiveSpecification readLtl(
      Input input,
      @Nullable Collection<String> inputs,
      @Nullable Collection<String> outputs,
      Settings settings) {
    List<Format> withSignals = List.of(SynthesisFormats.TLSF, SynthesisFormats.HOA);
    if (withSignals.contains(Head.of(input.source()).format(withSignals))) {
      throw new InputException(
          Location.of(input.name()),
          "inputs and outputs are given for a formula; such a file has its own",
          "Leave them out.");
    }
    return ltl(WholeText.readAny(input, settings), inputs, outputs, settings);
  }

  private static ReactiveSpecification ltl(
      WholeText text,
      @Nullable Collection<String> inputs,
      @Nullable Collection<String> outputs,
      Settings settings) {
    checkArgument(inputs != null || outputs != null, "the inputs or the outputs must be given");
    TemporalFormula<String> read = TemporalFormula.read(text, settings);
    SignalLists lists = new SignalLists(read, text, inputs, outputs);
    return new ReactiveSpecification(
        text.name(),
        lists.inputs,
        lists.outputs,
        false,
        Tableau.deeply(read, () -> Contract.of(read)),
        null);
  }

  /**
   * {@return the specification in a file}
   *
   * @param file in TLSF or extended HOA; the content tells which
   * @throws InputException if it cannot be read or is malformed
   */
  public static ReactiveSpecification read(Path file) {
    return read(Input.of(file), Map.of(), Settings.defaults());
  }

  /**
   * {@return the specification in an input}
   *
   * @param input in TLSF or extended HOA; the content tells which
   * @param parameters other values for parameters of a TLSF file
   * @param settings limits, and who hears warnings and progress
   * @throws InputException if it is malformed, lacks one of the parameters, or is an automaton that
   *     is not deterministic
   */
  public static ReactiveSpecification read(
      Input input, Map<String, Integer> parameters, Settings settings) {
    if (Head.of(input.source()).among(List.of(SynthesisFormats.TLSF, SynthesisFormats.HOA))
        != SynthesisFormats.HOA) {
      Tlsf tlsf =
          Tlsf.read(WholeText.read(input, settings, SynthesisFormats.TLSF), parameters, settings);
      return new ReactiveSpecification(
          input.name(), tlsf.inputs, tlsf.outputs, tlsf.isMoore, tlsf.contract, null);
    }
    if (!parameters.isEmpty()) {
      throw new InputException(Location.of(input.name()), "an automaton has no parameters", "");
    }
    // The usual limit is for texts that people write.
    boolean isUsual = settings.limit(Limit.TEXT_SIZE) == Limit.TEXT_SIZE.defaultValue();
    GivenAutomaton automaton =
        HoaReader.read(
            WholeText.read(
                input,
                isUsual ? settings.withLimit(Limit.TEXT_SIZE, LONGEST_AUTOMATON) : settings,
                SynthesisFormats.HOA),
            settings);
    Signals signals = automaton.signals;
    return new ReactiveSpecification(
        input.name(),
        signals.namesOf(Player.ODD),
        signals.namesOf(Player.EVEN),
        false,
        null,
        automaton);
  }

  /**
   * {@return the same for a Moore machine, which sets each step's outputs before it sees the
   * inputs}
   */
  public ReactiveSpecification asMoore() {
    return new ReactiveSpecification(name, inputs, outputs, true, contract, automaton);
  }

  /** {@return the signals that the environment sets} Signal 0 of a bus {@code r} is {@code r_0}. */
  public ImmutableList<String> inputs() {
    return inputs;
  }

  /** {@return the signals that the controller sets} */
  public ImmutableList<String> outputs() {
    return outputs;
  }

  /** {@return whether the controller must set each step's outputs before it sees the inputs} */
  public boolean isMoore() {
    return isMoore;
  }

  /** {@return the whole specification as one formula, unless it is an automaton} */
  public Optional<TemporalFormula<String>> formula() {
    return Optional.ofNullable(contract).map(Contract::formula);
  }

  /** Returns the player who sets its signals first in each step. */
  Player first() {
    return isMoore ? Player.EVEN : Player.ODD;
  }

  /**
   * Returns all signals as new variables. Those that stand together in the text do so in the order.
   */
  Signals signals(Settings settings) {
    Set<String> names =
        new LinkedHashSet<>(
            automaton != null
                ? automaton.signals.names
                : requireNonNull(contract).formula().atoms());
    names.addAll(inputs);
    names.addAll(outputs);
    return new Signals(names, Set.copyOf(outputs), settings);
  }

  /**
   * Works on a stack that is deep enough for the formula and the diagrams, and holds the automaton.
   */
  <T> T deeply(Supplier<T> work) {
    int levels =
        2 * (inputs.size() + outputs.size())
            + (contract != null
                ? 4 * Tableau.levelsFor(contract.formula())
                : Limit.RECURSION.defaultValue());
    synchronized (automaton != null ? automaton : new Object()) {
      return DeepTask.run(levels + Signals.FIRST, name, work);
    }
  }

  /** Returns its name and its sizes, for a person. */
  @Override
  public String toString() {
    return name + " (" + inputs.size() + " inputs, " + outputs.size() + " outputs)";
  }
}
