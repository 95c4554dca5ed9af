package org.paritykit.justify;

/**
 * An algorithm: a way to choose the next step. Every choice of executable steps solves the game, so
 * an order can be slow but not wrong.
 */
@FunctionalInterface
public interface Order {

  /**
   * Takes steps until no node is unjustified.
   *
   * @param justifier the empty justification of the game to solve
   */
  void solve(Justifier justifier);
}
