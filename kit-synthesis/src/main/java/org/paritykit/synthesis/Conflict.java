package org.paritykit.synthesis;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.temporal.TemporalFormula;

/** Guarantees that no controller keeps together. Finding them needs a deep stack. */
final class Conflict {
  /** The search gives up on a game that is so many times larger than the first. */
  private static final int EFFORT = 20;

  private static final int LEAST_NODES = 200_000;
  private static final int LONGEST_GUARANTEE = 300;

  final List<Contract.Guarantee> guarantees;

  /** The result for just those guarantees, whose environment defeats the whole as well. */
  SynthesisResult smallest;

  private final Synthesizer synthesizer;
  private final ReactiveSpecification specification;
  private final Settings bounded;
  private boolean hasGivenUp;

  Conflict(
      Synthesizer synthesizer,
      ReactiveSpecification specification,
      Contract contract,
      SynthesisResult whole) {
    this.synthesizer = synthesizer;
    this.specification = specification;
    smallest = whole;
    bounded =
        synthesizer.settings.withLimit(
            Limit.NODES, Ints.saturatedCast(LEAST_NODES + (long) EFFORT * whole.nodeCount()));
    guarantees = contract.leastConflict(this::isUnrealizable);
  }

  private boolean isUnrealizable(TemporalFormula<String> formula) {
    try {
      SynthesisResult result =
          new SynthesisResult(
              synthesizer,
              specification,
              SolvedPart.allOf(
                  formula,
                  Set.copyOf(specification.outputs()),
                  specification.first(),
                  synthesizer.solver,
                  bounded));
      smallest = result.isRealizable() ? smallest : result;
      return !result.isRealizable();
    } catch (LimitException e) {
      hasGivenUp = true;
      return false;
    }
  }

  /** Returns the words that introduce the guarantees. */
  String heading() {
    return guarantees.size() == 1
        ? "No controller keeps this guarantee:"
        : "No controller keeps these "
            + guarantees.size()
            + " guarantees together"
            + (hasGivenUp ? " (fewer may conflict too):" : ", though one keeps any fewer:");
  }

  /** Returns the heading, and a line for each guarantee. */
  String inWords() {
    StringBuilder text = new StringBuilder(heading()).append('\n');
    for (Contract.Guarantee guarantee : guarantees) {
      String line = Ascii.truncate(guarantee.text().get(), LONGEST_GUARANTEE, " ...");
      text.append("  ").append(Characters.harmless(line)).append('\n');
    }
    return text.toString();
  }
}
