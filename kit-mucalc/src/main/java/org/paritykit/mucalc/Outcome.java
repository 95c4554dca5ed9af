package org.paritykit.mucalc;

import org.paritykit.mucalc.formula.Formula;

/** What came of one formula among several. */
public sealed interface Outcome {

  /** {@return the formula} */
  Formula formula();

  /**
   * The formula has a verdict.
   *
   * @param result the verdict, with its proof
   */
  record Answered(CheckResult result) implements Outcome {
    @Override
    public Formula formula() {
      return result.formula();
    }
  }

  /**
   * The formula was refused.
   *
   * @param formula the formula
   * @param cause what a check of it alone would have thrown
   */
  record Failed(Formula formula, RuntimeException cause) implements Outcome {}
}
