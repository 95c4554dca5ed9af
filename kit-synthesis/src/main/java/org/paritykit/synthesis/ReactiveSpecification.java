package org.paritykit.synthesis;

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
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.synthesis.contract.SynthesisFormats;
import org.paritykit.synthesis.hoa.GivenAutomaton;
import org.paritykit.synthesis.hoa.HoaReader;
import org.paritykit.synthesis.hoa.Propositions;
import org.paritykit.synthesis.partition.Doubts;
import org.paritykit.synthesis.partition.SignalFormula;
import org.paritykit.synthesis.show.SpecificationJson;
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

  /** What it was read from. Of an automaton only the start is kept, which is enough to show. */
  final WholeText text;

  /** One of these two is there. */
  final @Nullable Contract contract;

  final @Nullable GivenAutomaton automaton;

  final ReadingWarnings warnings;

  private final ImmutableList<String> inputs;
  private final ImmutableList<String> outputs;
  private final boolean isMoore;

  private ReactiveSpecification(
      Collection<String> inputs,
      Collection<String> outputs,
      boolean isMoore,
      Contract contract,
      ReadingWarnings warnings) {
    this.text = contract.text();
    this.inputs = ImmutableList.copyOf(inputs);
    this.outputs = ImmutableList.copyOf(outputs);
    this.isMoore = isMoore;
    this.contract = contract;
    this.automaton = null;
    this.warnings = warnings;
  }

  private ReactiveSpecification(
      WholeText text, GivenAutomaton automaton, boolean isMoore, ReadingWarnings warnings) {
    int kept = Math.min(text.string().length(), SpecificationJson.LONGEST_TEXT + 1);
    this.text = WholeText.of(text.name(), text.string().substring(0, kept));
    this.inputs = ImmutableList.copyOf(automaton.signals.namesOf(Player.ODD));
    this.outputs = ImmutableList.copyOf(automaton.signals.namesOf(Player.EVEN));
    this.isMoore = isMoore;
    this.contract = null;
    this.automaton = automaton;
    this.warnings = warnings;
  }

  /**
   * {@return the specification that a formula is, for a Mealy machine} An entry of a list is a
   * name, or a regular expression between slashes. With one list, a name that is likely a mistake
   * is refused, since there are no settings to warn through; lesser doubts go to the synthesizer's.
   *
   * @param formula LTL, as Spot prints it
   * @param inputs the signals of the environment, or null for all that are no outputs
   * @param outputs the signals of the controller, or null for all that are no inputs
   * @throws InputException if the formula is malformed, or a signal is in both lists or in neither
   */
  public static ReactiveSpecification ltl(
      String formula, @Nullable Collection<String> inputs, @Nullable Collection<String> outputs) {
    WholeText text = WholeText.of("<formula>", formula);
    Doubts doubts = new Doubts();
    SignalFormula read = new SignalFormula(text, inputs, outputs, doubts, Settings.defaults());
    doubts.refuseLikelyMistake();
    return of(text, read, new ReadingWarnings(List.of(), doubts.warnings(), List.of()));
  }

  /**
   * {@return the specification that the one formula in an input is, for a Mealy machine}
   *
   * @param input LTL, as Spot prints it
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
    WholeText text = WholeText.readAny(input, settings);
    Doubts doubts = new Doubts();
    WarningLog log = new WarningLog(settings);
    SignalFormula read = new SignalFormula(text, inputs, outputs, doubts, log.settings());
    doubts.warnings().forEach(log);
    return of(text, read, ReadingWarnings.allHeard(log.warnings()));
  }

  private static ReactiveSpecification of(
      WholeText text, SignalFormula read, ReadingWarnings warnings) {
    return new ReactiveSpecification(
        read.partition.inputs,
        read.partition.outputs,
        false,
        Tableau.deeply(read.formula, () -> Contract.of(text, read.formula)),
        warnings);
  }

  /**
   * {@return the specification that a formula or an automaton is, with the signals that are listed}
   *
   * @param input LTL or HOA; the content tells which
   * @param inputs the signals of the environment, or null for all that are no outputs
   * @param outputs the signals of the controller, or null for all that are no inputs
   * @param settings limits, and who hears warnings and progress
   * @throws InputException if it is malformed, a signal is in both lists or in neither, or the
   *     automaton's header names other outputs
   */
  public static ReactiveSpecification read(
      Input input,
      @Nullable Collection<String> inputs,
      @Nullable Collection<String> outputs,
      Settings settings) {
    if (Head.of(input.source()).format(List.of(SynthesisFormats.HOA)) != SynthesisFormats.HOA) {
      return readLtl(input, inputs, outputs, settings);
    }
    WholeText text = textOfAutomaton(input, settings);
    Propositions propositions = new Propositions(text);
    Doubts doubts = new Doubts();
    propositions.partition(inputs, outputs, doubts);
    WarningLog log = new WarningLog(settings);
    doubts.warnings().forEach(log);
    GivenAutomaton automaton = HoaReader.read(propositions, log.settings());
    return new ReactiveSpecification(
        text, automaton, automaton.isMoore, ReadingWarnings.allHeard(log.warnings()));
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
    WarningLog log = new WarningLog(settings);
    if (Head.of(input.source()).among(List.of(SynthesisFormats.TLSF, SynthesisFormats.HOA))
        != SynthesisFormats.HOA) {
      Tlsf tlsf =
          Tlsf.read(
              WholeText.read(input, settings, SynthesisFormats.TLSF), parameters, log.settings());
      // Where the TARGET is Moore, asMoore may yet ask for that.
      List<Diagnostic> ofTarget = tlsf.warningsOfTarget();
      if (tlsf.isMoore) {
        ofTarget.forEach(log);
      }
      return new ReactiveSpecification(
          tlsf.inputs,
          tlsf.outputs,
          tlsf.isMoore,
          tlsf.contract,
          new ReadingWarnings(log.warnings(), List.of(), ofTarget));
    }
    if (!parameters.isEmpty()) {
      throw new InputException(Location.of(input.name()), "an automaton has no parameters", "");
    }
    WholeText text = textOfAutomaton(input, settings);
    GivenAutomaton automaton = HoaReader.read(new Propositions(text), log.settings());
    return new ReactiveSpecification(
        text, automaton, automaton.isMoore, ReadingWarnings.allHeard(log.warnings()));
  }

  private static WholeText textOfAutomaton(Input input, Settings settings) {
    // The usual limit is for texts that people write.
    boolean isUsual = settings.limit(Limit.TEXT_SIZE) == Limit.TEXT_SIZE.defaultValue();
    return WholeText.read(
        input,
        isUsual ? settings.withLimit(Limit.TEXT_SIZE, LONGEST_AUTOMATON) : settings,
        SynthesisFormats.HOA);
  }

  /**
   * {@return the same for a Moore machine, which sets each step's outputs before it sees the
   * inputs}
   */
  public ReactiveSpecification asMoore() {
    return automaton != null
        ? new ReactiveSpecification(text, automaton, true, warnings)
        : new ReactiveSpecification(inputs, outputs, true, requireNonNull(contract), warnings);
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

  /** Gives the warnings that reading has left for the synthesis. */
  void warn(Settings settings) {
    warnings.unheard().forEach(settings::warn);
    if (!isMoore) {
      warnings.ofMealy().forEach(settings::warn);
    }
  }

  /** Returns the player who sets its signals first in each step. */
  Player first() {
    return isMoore ? Player.EVEN : Player.ODD;
  }

  /**
   * Returns all signals as new variables. Those that stand together in the text do so in the order.
   */
  Signals signals(Settings settings) {
    Signals own =
        automaton != null
            ? automaton.signals
            : Signals.of(requireNonNull(contract).formula(), Set.of(), settings);
    Set<String> names = new LinkedHashSet<>(own.inOrder());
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
      return DeepTask.run(levels + Signals.FIRST, text.name(), work);
    }
  }

  /** Returns its name and its sizes, for a person. */
  @Override
  public String toString() {
    return text.name() + " (" + inputs.size() + " inputs, " + outputs.size() + " outputs)";
  }
}
