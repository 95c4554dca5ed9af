package org.paritykit.justify;

import java.util.concurrent.atomic.LongAdder;

/** A listener that counts, over all the games and threads that it hears. */
public final class StepCounter implements StepListener {
  private final LongAdder steps = new LongAdder();
  private final LongAdder flips = new LongAdder();
  private final LongAdder nodesReset = new LongAdder();

  /** Starts at zero. */
  public StepCounter() {}

  @Override
  public void stepTaken(Step step) {
    steps.increment();
    flips.add(step.flips());
    nodesReset.add(step.reset().length());
  }

  /** {@return the steps taken} */
  public long steps() {
    return steps.sum();
  }

  /** {@return how often a step changed the hypothesis of a node that it justified} */
  public long flips() {
    return flips.sum();
  }

  /** {@return how often a step reset a node} */
  public long nodesReset() {
    return nodesReset.sum();
  }

  @Override
  public String toString() {
    return steps() + " steps, " + flips() + " flips, " + nodesReset() + " nodes reset";
  }
}
