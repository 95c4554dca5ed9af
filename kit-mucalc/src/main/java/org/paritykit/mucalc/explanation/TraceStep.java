package org.paritykit.mucalc.explanation;

import com.google.common.collect.ImmutableList;

/**
 * A transition of the model, taken for a modality of the formula.
 *
 * @param claim what the step helps to show: the modality, in the state that the step leaves
 * @param label the transition's label
 * @param target the state that it enters
 * @param asides what else the proof needs of the state that it leaves, such as an enabled action
 */
public record TraceStep(Claim claim, String label, State target, ImmutableList<Reason> asides) {

  /** {@return the state that the transition leaves} */
  public State source() {
    return claim.state();
  }
}
