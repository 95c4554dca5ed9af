package org.paritykit.mucalc.explanation;

import com.google.common.collect.ImmutableList;

/**
 * Why a claim is right: some steps lead to a conclusion, which rests on a ground.
 *
 * @param claim what is shown
 * @param steps the transitions from the claim's state to the conclusion's; often none
 * @param conclusion what the claim comes down to; it may be the claim itself
 * @param ground why the conclusion is right
 * @param cases the reasons for its cases, where the ground is {@link Ground#CASES}
 * @param omittedCases how many more cases there are
 */
public record Reason(
    Claim claim,
    ImmutableList<TraceStep> steps,
    Claim conclusion,
    Ground ground,
    ImmutableList<Reason> cases,
    int omittedCases) {

  /** What a conclusion rests on. */
  public enum Ground {
    /** It is a constant, or a condition on data alone. */
    CONSTANT,
    /** The state has no transitions. */
    DEADLOCK,
    /** None of the state's transitions matches. */
    NO_MATCH,
    /** It is right in each of its cases: operands, values and matching transitions. */
    CASES,
    /** The explanation has come to it before. */
    REPEATED,
    /** The explanation stops here, to stay short. The evidence has the rest. */
    ABRIDGED
  }
}
