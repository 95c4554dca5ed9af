package org.paritykit.model.game;

import org.paritykit.model.run.Settings;

/** Solves parity games. The kit's solvers keep no state, so threads can share one. */
@FunctionalInterface
public interface Solver {

  /**
   * Solves a game.
   *
   * @param game any game
   * @param settings threads, progress and limits
   * @return the winner of every node, with both players' strategies
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  Solution solve(Game game, Settings settings);

  /**
   * Solves a game with the default settings.
   *
   * @param game any game
   * @return the winner of every node, with both players' strategies
   */
  default Solution solve(Game game) {
    return solve(game, Settings.defaults());
  }

  /**
   * Solves a parametrized game with the default settings.
   *
   * @param game any parametrized game
   * @return the solution of its {@linkplain ParametrizedGame#reduce reduction}
   */
  default Solution solve(ParametrizedGame game) {
    return solve(game.reduce());
  }
}
