package org.paritykit.model.testing;

import static org.paritykit.model.game.Player.EVEN;
import static org.paritykit.model.game.Player.ODD;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Solution;
import org.paritykit.model.replay.Replay;

/** Solved games to put on a page. */
public final class SolvedGames {

  private SolvedGames() {}

  /** Returns a ring in which every node also leads to the first, all won by Even. */
  public static Solution wheel(int size) {
    GameBuilder game = Game.builder();
    for (int node = 0; node < size; node++) {
      game.addNode(EVEN, 0);
    }
    for (int node = 0; node < size; node++) {
      game.addEdge(0, node).addEdge(node, (node + 1) % size);
    }
    Solution.Builder solution = Solution.builder(game.build());
    for (int node = 0; node < size; node++) {
      solution.winner(node, EVEN).move(node, (node + 1) % size);
    }
    return solution.build();
  }

  /** Returns how Odd is found to win a cycle: a is justified for Even, and reset when b flips. */
  public static Replay replay() {
    GameBuilder game = Game.builder();
    int a = game.addNode(EVEN, 0, "a");
    int b = game.addNode(ODD, 2, "b");
    int c = game.addNode(EVEN, 3, "c");
    game.addEdge(a, b).addEdge(b, a).addEdge(b, c).addEdge(c, a);
    Solution.Builder solution = Solution.builder(game.build());
    solution.winner(a, ODD).winner(b, ODD).winner(c, ODD).move(b, c);
    long infinity = Replay.INFINITY;
    ImmutableList<Replay.Step> steps =
        ImmutableList.of(
            new Replay.Step(
                EVEN,
                ImmutableMap.of(a, ImmutableIntArray.of(b)),
                ImmutableIntArray.of(),
                ImmutableList.of(EVEN, EVEN, ODD),
                ImmutableLongArray.of(2, 2, 3),
                ImmutableSortedMap.of(2L, 1)),
            new Replay.Step(
                ODD,
                ImmutableMap.of(b, ImmutableIntArray.of(c)),
                ImmutableIntArray.of(a),
                ImmutableList.of(EVEN, ODD, ODD),
                ImmutableLongArray.of(0, 3, 3),
                ImmutableSortedMap.of(3L, 1)),
            new Replay.Step(
                ODD,
                ImmutableMap.of(a, ImmutableIntArray.of(b), c, ImmutableIntArray.of(a)),
                ImmutableIntArray.of(),
                ImmutableList.of(ODD, ODD, ODD),
                ImmutableLongArray.of(infinity, infinity, infinity),
                ImmutableSortedMap.of(infinity, 3)));
    return new Replay(solution.build(), steps, true);
  }
}
