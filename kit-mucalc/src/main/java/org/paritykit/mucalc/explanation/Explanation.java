package org.paritykit.mucalc.explanation;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.Internal;
import org.paritykit.mucalc.product.UnminimisedSteps;

/**
 * Why a formula holds or fails, in the simplest shape that proves it. Those that the model checker
 * makes are immutable, and make the steps of their lists as they are asked for.
 */
public sealed interface Explanation {

  /** {@return the claim about the whole formula in the initial state} */
  Claim verdict();

  /** {@return lines for a person to read, each ended by a line feed} Long parts are abridged. */
  default String text() {
    return ExplanationText.of(this, null);
  }

  /**
   * {@return the same lines, told by the model's components and with what its states can do}
   *
   * @hidden
   */
  @Internal
  default String text(Model model) {
    return ExplanationText.of(this, model);
  }

  /**
   * A finite run that settles the formula.
   *
   * @param verdict what is explained
   * @param steps the run, from the initial state
   * @param reasons what settles the formula in its last state
   */
  record Trace(Claim verdict, List<TraceStep> steps, ImmutableList<Reason> reasons)
      implements Explanation {
    /**
     * {@return whether it is known that no such run has fewer steps} It is after a breadth-first
     * search, and on a model that lists its states. After another search it is if that was cheap to
     * find out.
     */
    public boolean isShortest() {
      return !(steps instanceof UnminimisedSteps<?>);
    }

    /**
     * {@return the lines of the steps alone, and of the state in which they end}
     *
     * @hidden
     */
    @Internal
    public String stepsAndEnd(Model model) {
      return ExplanationText.stepsAndEnd(this, model);
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /**
   * An infinite run that settles the formula: a stem, and then a loop for ever.
   *
   * @param verdict what is explained
   * @param stem the steps from the initial state to the loop
   * @param loop steps that end where they start; none if the fixpoint comes back to itself without
   *     taking a transition
   * @param fixpoint the outermost fixpoint or repetition that the loop unfolds again and again
   */
  record Lasso(Claim verdict, List<TraceStep> stem, List<TraceStep> loop, Claim fixpoint)
      implements Explanation {
    @Override
    public String toString() {
      return text();
    }
  }

  /**
   * The start of a proof that has to cover several runs. A proof on sets that is too large to list
   * has neither stem nor reasons; its counts stop at {@link Integer#MAX_VALUE}, and its {@link
   * #text} has the exact ones.
   *
   * @param verdict what is explained
   * @param stem the steps from the initial state to where the proof branches
   * @param reasons how it goes on from there, as far as is readable
   * @param stateCount the states of the whole proof
   * @param transitionCount the transitions of the whole proof
   */
  record Tree(
      Claim verdict,
      List<TraceStep> stem,
      ImmutableList<Reason> reasons,
      int stateCount,
      int transitionCount)
      implements Explanation {
    @Override
    public String toString() {
      return text();
    }
  }
}
