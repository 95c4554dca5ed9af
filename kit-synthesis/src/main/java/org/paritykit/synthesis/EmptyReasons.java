package org.paritykit.synthesis;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.ConstantInputs;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.temporal.TemporalFormula;

/**
 * Finds out whether a specification is realizable only because its assumptions fail. That takes
 * further games, which are kept small, so finding nothing proves nothing. It needs a deep stack.
 */
final class EmptyReasons {
  private static final int LEAST_NODES = 2_000;
  private static final int AUTOMATON_SIZE = 5_000;
  private static final int LONGEST_PREMISE = 200;

  private final ReactiveSpecification specification;
  private final Synthesizer synthesizer;
  private final Settings bounded;

  /** Takes the number of game nodes that the verdict needed. */
  EmptyReasons(ReactiveSpecification specification, Synthesizer synthesizer, int nodes) {
    this.specification = specification;
    this.synthesizer = synthesizer;
    Settings settings = synthesizer.settings;
    bounded =
        settings
            .withLimit(
                Limit.NODES,
                Ints.saturatedCast(Math.min(settings.limit(Limit.NODES), LEAST_NODES + nodes / 4L)))
            .withLimit(
                Limit.AUTOMATON_SIZE,
                Math.min(settings.limit(Limit.AUTOMATON_SIZE), AUTOMATON_SIZE));
  }

  /** Returns a warning for the first premise that need not hold. */
  Optional<Diagnostic> find(Contract contract) {
    Set<String> outputs = Set.copyOf(specification.outputs());
    for (Contract.Premise premise : contract.premises()) {
      TemporalFormula<String> assumed = premise.formula();
      if (ConstantInputs.satisfy(assumed, outputs)) {
        continue;
      }
      if (isRealizable(assumed.not(), Set.of())) {
        return warning(contract, premise, "never hold", "No run satisfies ", ".");
      }
      TemporalFormula<String> escape = premise.withFalseConclusion();
      if (escape != null
          && !Collections.disjoint(assumed.atoms(), outputs)
          && isRealizable(escape, outputs)) {
        return warning(
            contract,
            premise,
            "can be broken by the controller",
            "Its outputs can falsify ",
            ", and then it need keep no guarantee.");
      }
    }
    return Optional.empty();
  }

  private boolean isRealizable(TemporalFormula<String> formula, Set<String> outputs) {
    try {
      return SolvedPart.winner(
              SolvedPart.allOf(
                  formula, outputs, specification.first(), synthesizer.solver, bounded))
          == Player.EVEN;
    } catch (LimitException tooLarge) {
      return false;
    }
  }

  private static Optional<Diagnostic> warning(
      Contract contract, Contract.Premise premise, String fault, String before, String after) {
    String assumed = Ascii.truncate(premise.formula().toString(), LONGEST_PREMISE, " ...");
    return Optional.of(
        new Diagnostic(
            contract.text().locate(premise.offset()),
            "what follows from these assumptions is met for an empty reason: they " + fault,
            before + Characters.harmless(assumed) + after));
  }
}
