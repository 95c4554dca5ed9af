package org.paritykit.justify.engine;

import com.google.common.base.Splitter;
import java.util.List;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.run.Settings;

/** Small games and fresh engines for tests. */
public final class Engines {
  private Engines() {}

  public static Engine of(Game game) {
    return new Engine(new IndexedArena(game.arena(), 1), Settings.defaults());
  }

  /** Builds a game from a row for each node: its priority, its owner and its successors. */
  public static Game game(String... rows) {
    GameBuilder builder = Game.builder();
    for (String row : rows) {
      builder.addNode(Player.of(numbers(row).get(1)), numbers(row).get(0));
    }
    for (int node = 0; node < rows.length; node++) {
      List<Integer> numbers = numbers(rows[node]);
      for (int successor : numbers.subList(2, numbers.size())) {
        builder.addEdge(node, successor);
      }
    }
    return builder.build();
  }

  private static List<Integer> numbers(String row) {
    return Splitter.on(' ').splitToStream(row).map(Integer::valueOf).toList();
  }
}
