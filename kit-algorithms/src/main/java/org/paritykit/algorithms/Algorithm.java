package org.paritykit.algorithms;

import org.paritykit.justify.engine.Engine;
import org.paritykit.model.game.Game;

/** Takes steps on a fresh engine until the game is solved. */
@FunctionalInterface
interface Algorithm {
  void run(Game game, Engine engine, long seed);
}
