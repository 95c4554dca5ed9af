package org.paritykit.justify;

/** Hears each step of a solver, on the thread that solves. */
@FunctionalInterface
public interface StepListener {

  /**
   * Called after a step.
   *
   * @param step what it did
   */
  void stepTaken(Step step);
}
