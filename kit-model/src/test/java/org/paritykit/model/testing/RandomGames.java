package org.paritykit.model.testing;

import java.util.SplittableRandom;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;

/** Seeded games of varied shape, with self-loops, repeated edges and, in some, dead ends. */
public final class RandomGames {
  private RandomGames() {}

  /** Returns the game of a seed, with at most {@code maxNodes} nodes. */
  public static Game of(long seed, int maxNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 1 + random.nextInt(maxNodes);
    int priorities = 1 + random.nextInt(random.nextBoolean() ? 6 : 2 * nodes);
    int maxDegree = 1 + random.nextInt(4);
    boolean deadEnds = random.nextInt(4) == 0;
    int reach = random.nextInt(3) == 0 ? 3 : nodes;
    GameBuilder game = Game.builder();
    for (int node = 0; node < nodes; node++) {
      game.addNode(Player.of(random.nextInt(2)), random.nextInt(priorities));
    }
    for (int node = 0; node < nodes; node++) {
      int degree = deadEnds && random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(maxDegree);
      for (int edge = 0; edge < degree; edge++) {
        game.addEdge(node, Math.floorMod(node + random.nextInt(-reach, reach + 1), nodes));
      }
    }
    return game.build();
  }
}
