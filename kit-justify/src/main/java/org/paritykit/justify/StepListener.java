package org.paritykit.justify;

import org.paritykit.justify.engine.Engine;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Game;

/** Hears each step of a solver, on the thread that solves. */
@FunctionalInterface
public interface StepListener {

  /**
   * Called after a step.
   *
   * @param step what it did
   */
  void stepTaken(Step step);

  /**
   * Lets a listener hear the steps of an engine.
   *
   * @hidden
   */
  @Internal
  static void attach(StepListener listener, Game game, Engine engine) {
    engine.observe(new StepReporter(game, engine, listener));
  }
}
