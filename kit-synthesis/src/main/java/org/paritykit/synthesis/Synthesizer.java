package org.paritykit.synthesis;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.synthesis.hoa.GivenAutomaton;

/** Decides specifications by solving parity games. Immutable, so threads can share one. */
public final class Synthesizer {
  final Solver solver;
  final Settings settings;
  private final boolean verifies;

  private Synthesizer(Solver solver, Settings settings, boolean verifies) {
    this.solver = requireNonNull(solver);
    this.settings = requireNonNull(settings);
    this.verifies = verifies;
  }

  /**
   * {@return a synthesizer with the default settings}
   *
   * @param solver solves its games
   */
  public static Synthesizer using(Solver solver) {
    return new Synthesizer(solver, Settings.defaults(), false);
  }

  /**
   * {@return this synthesizer with other settings}
   *
   * @param settings limits, and who hears warnings and progress
   */
  public Synthesizer withSettings(Settings settings) {
    return new Synthesizer(solver, settings, verifies);
  }

  /**
   * {@return this synthesizer, which then model-checks the winner's circuit against the
   * specification} Should that fail, it throws an {@link IllegalStateException} instead of
   * answering.
   */
  public Synthesizer withVerification() {
    return new Synthesizer(solver, settings, true);
  }

  /**
   * Decides whether some controller meets a specification, whatever its environment does.
   *
   * @param specification any specification
   * @return the verdict, and on demand the controller or the reason why there is none
   * @throws LimitException if an automaton or a game goes past a limit of the settings
   */
  public SynthesisResult synthesize(ReactiveSpecification specification) {
    WarningLog log = new WarningLog(settings, specification.warnings.heard());
    specification.warn(log.settings());
    SynthesisResult result =
        new SynthesisResult(
            this,
            specification,
            log,
            specification.deeply(
                () -> {
                  GivenAutomaton automaton = specification.automaton;
                  return automaton != null
                      ? List.of(
                          new SolvedPart(
                              automaton, null, Map.of(), specification.first(), solver, settings))
                      : SolvedPart.allOf(
                          requireNonNull(specification.contract).formula(),
                          Set.copyOf(specification.outputs()),
                          specification.first(),
                          solver,
                          settings);
                }));
    checkState(!verifies || result.passesCheck(), "the winner's circuit does not pass the check");
    warnOfEmptyReason(specification, result, log);
    return result;
  }

  private void warnOfEmptyReason(
      ReactiveSpecification specification, SynthesisResult result, WarningLog log) {
    Contract contract = specification.contract;
    if (result.isRealizable() && contract != null && !contract.premises().isEmpty()) {
      EmptyReasons reasons = new EmptyReasons(specification, this, result.nodeCount());
      specification.deeply(() -> reasons.find(contract)).ifPresent(log);
    }
  }
}
