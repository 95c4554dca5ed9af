package org.paritykit.algorithms.order;

import java.util.SplittableRandom;
import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.Justifier;
import org.paritykit.justify.Order;
import org.paritykit.model.game.Game;

/** Takes any executable step, by chance. It puts to the test that every order solves the game. */
public final class RandomOrder implements Order {
  private final long seed;

  public RandomOrder(long seed) {
    this.seed = seed;
  }

  @Override
  public void solve(Justifier justifier) {
    Game game = justifier.game();
    SplittableRandom random = new SplittableRandom(seed);
    while (!justifier.isSolved()) {
      int node = random.nextInt(game.nodeCount());
      int degree = game.successorCount(node);
      int choice = random.nextInt(degree + 1);
      DirectJustification direct =
          choice == degree
              ? justifier.best(node)
              : DirectJustification.edgeTo(game.successor(node, choice));
      if (justifier.canJustify(node, direct)) {
        justifier.justify(node, direct);
      }
    }
  }
}
