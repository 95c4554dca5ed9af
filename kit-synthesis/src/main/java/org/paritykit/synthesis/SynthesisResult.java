package org.paritykit.synthesis;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.report.Report;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.circuit.Wiring;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.synthesis.hoa.GivenAutomaton;
import org.paritykit.synthesis.show.PlaySection;
import org.paritykit.synthesis.show.SpecificationJson;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.synthesis.verify.CircuitCheck;
import org.paritykit.temporal.TemporalFormula;

/**
 * Whether a specification is realizable. The circuits and reasons are made when first asked for.
 */
public final class SynthesisResult {
  private final Synthesizer synthesizer;
  private final ReactiveSpecification specification;
  private final WarningLog log;
  private final List<SolvedPart> parts;
  private final Player winner;
  private @Nullable Controller strategy;
  private @Nullable Conflict conflict;

  /** Makes a result that serves another, and has no page of its own. */
  SynthesisResult(
      Synthesizer synthesizer, ReactiveSpecification specification, List<SolvedPart> parts) {
    this(synthesizer, specification, new WarningLog(Settings.defaults()), parts);
  }

  SynthesisResult(
      Synthesizer synthesizer,
      ReactiveSpecification specification,
      WarningLog log,
      List<SolvedPart> parts) {
    this.synthesizer = synthesizer;
    this.specification = specification;
    this.log = log;
    this.parts = parts;
    this.winner = SolvedPart.winner(parts);
  }

  /** {@return whether some controller meets the specification} */
  public boolean isRealizable() {
    return winner == Player.EVEN;
  }

  /** {@return the number of game nodes that were built} */
  public int nodeCount() {
    return Ints.saturatedCast(
        parts.stream().mapToLong(part -> part.solution.game().nodeCount()).sum());
  }

  /**
   * {@return the solved game, in which Even is the controller} Of independent parts it is that of
   * the last: the one that is unrealizable, or else the longest. What was not explored stands in it
   * as dead ends that the winner loses.
   */
  public Solution solution() {
    return parts.get(parts.size() - 1).solution;
  }

  /**
   * {@return a controller that meets the specification}
   *
   * @throws IllegalStateException if it is unrealizable
   */
  public Controller controller() {
    checkState(isRealizable(), "the specification is unrealizable");
    return strategy();
  }

  /**
   * {@return an environment that defeats every controller} It reads the specification's outputs,
   * and sets its inputs.
   *
   * @throws IllegalStateException if it is realizable
   */
  public Controller counterStrategy() {
    checkState(!isRealizable(), "the specification is realizable");
    return strategy();
  }

  private synchronized Controller strategy() {
    if (strategy == null) {
      strategy =
          new Controller(
              specification,
              synthesizer.settings,
              specification.deeply(
                  () -> {
                    Wiring wiring = new Wiring();
                    parts.stream()
                        .filter(part -> part.solution.initialWinner() == winner)
                        .forEach(part -> part.addTo(wiring));
                    return isRealizable()
                        ? wiring.finish(specification.inputs(), specification.outputs())
                        : wiring.finish(specification.outputs(), specification.inputs());
                  }));
    }
    return strategy;
  }

  /** Each part is checked on the gates and latches that its signals need. */
  boolean passesCheck() {
    Circuit circuit = strategy().circuit;
    Settings settings = synthesizer.settings;
    boolean movesFirst = specification.first() == winner;
    GivenAutomaton automaton = specification.automaton;
    return specification.deeply(
        () ->
            parts.stream()
                .filter(part -> part.solution.initialWinner() == winner)
                .allMatch(
                    part -> {
                      if (automaton != null) {
                        return new CircuitCheck(circuit, automaton.signals, movesFirst)
                            .wins(winner, automaton, synthesizer.solver, settings);
                      }
                      TemporalFormula<String> formula = requireNonNull(part.formula);
                      Circuit needed = circuit.driving(formula.atoms());
                      Signals signals =
                          new Signals(
                              Sets.union(
                                  ImmutableSet.copyOf(part.signals.inOrder()),
                                  ImmutableSet.copyOf(needed.inputs)),
                              Set.of(),
                              settings);
                      return new CircuitCheck(needed, signals, movesFirst)
                          .satisfies(isRealizable() ? formula : formula.not());
                    }));
  }

  /**
   * {@return the verdict's reasons, for a person} For an unrealizable formula it names guarantees
   * that conflict, none of which can be left out, and says how the environment defeats those. That
   * takes further games.
   */
  public String explanation() {
    if (isRealizable()) {
      return "This controller meets the specification, from state 0 on:\n" + strategy().inWords();
    }
    Contract contract = specification.contract;
    if (contract == null) {
      return "The environment wins like this, from state 0 on:\n" + strategy().inWords();
    }
    Conflict least = conflict(contract);
    return least.inWords()
        + "The environment wins like this, from state 0 on:\n"
        + least.smallest.strategy().inWords();
  }

  private synchronized Conflict conflict(Contract contract) {
    if (conflict == null) {
      conflict =
          specification.deeply(() -> new Conflict(synthesizer, specification, contract, this));
    }
    return conflict;
  }

  /**
   * {@return a page on which one steps through the controller, or plays against the environment}
   * For an unrealizable formula it names the conflict that {@link #explanation} does, and tells the
   * player which guarantee a play breaks.
   *
   * @param title any text, such as the name of the specification's file
   */
  public Report report(String title) {
    Contract contract = specification.contract;
    String text = specification.text.string();
    Controller circuit;
    SpecificationJson shown;
    if (isRealizable() || contract == null) {
      circuit = strategy();
      shown = new SpecificationJson(text);
    } else {
      Conflict least = conflict(contract);
      circuit = least.smallest.strategy();
      shown = new SpecificationJson(text, least.heading(), least.guarantees, contract.guarantees());
    }
    boolean movesFirst = specification.first() == winner;
    PlaySection section =
        specification.deeply(
            () -> new PlaySection(title, isRealizable(), movesFirst, circuit.states(), shown));
    section.summary(
        isRealizable()
            ? "This controller meets the specification. Set its inputs, and step through it."
            : "This environment defeats every controller. Set the outputs, and play against it.");
    section.fact("game nodes", Figures.of(nodeCount()));
    return Report.of(section).withWarnings(log.warnings());
  }

  /** Returns {@code REALIZABLE} or {@code UNREALIZABLE}. */
  @Override
  public String toString() {
    return isRealizable() ? "REALIZABLE" : "UNREALIZABLE";
  }
}
