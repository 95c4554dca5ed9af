package org.paritykit.model.testing;

import java.util.BitSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;

/** Zielonka's recursion over sets, without justifications: slow, plain, and for small games. */
public final class TextbookSolver implements Solver {

  @Override
  public Solution solve(Game game, Settings settings) {
    Run run = new Run(game);
    BitSet rest = new BitSet();
    rest.set(0, game.nodeCount());
    for (Player player : Player.values()) {
      // Attracting to nothing takes the opponent's dead ends, and what is forced into them.
      rest.andNot(run.attract(player, new BitSet(), rest));
    }
    run.solve(rest);
    Solution.Builder solution = Solution.builder(game);
    for (int node = 0; node < game.nodeCount(); node++) {
      solution.winner(node, run.winners[node]);
      if (run.winners[node] == game.owner(node)) {
        solution.move(node, run.moves[node]);
      }
    }
    return solution.build();
  }

  private static final class Run {
    final Game game;
    final Player[] winners;
    final int[] moves;

    Run(Game game) {
      this.game = game;
      winners = new Player[game.nodeCount()];
      moves = new int[game.nodeCount()];
    }

    void solve(BitSet subgame) {
      while (!subgame.isEmpty()) {
        int top = subgame.stream().map(game::priority).max().orElseThrow();
        Player player = Player.of(top);
        BitSet heads = new BitSet();
        subgame.stream().filter(node -> game.priority(node) == top).forEach(heads::set);
        BitSet rest = (BitSet) subgame.clone();
        rest.andNot(attract(player, heads, subgame));
        solve((BitSet) rest.clone());
        BitSet lost = new BitSet();
        rest.stream().filter(node -> winners[node] != player).forEach(lost::set);
        if (lost.isEmpty()) {
          for (int head : heads.stream().toArray()) {
            winners[head] = player;
            moves[head] = successorIn(head, subgame);
          }
          return;
        }
        subgame.andNot(attract(player.opponent(), lost, subgame));
      }
    }

    BitSet attract(Player player, BitSet goal, BitSet subgame) {
      BitSet attracted = (BitSet) goal.clone();
      BitSet outside = (BitSet) subgame.clone();
      outside.andNot(goal);
      for (int before = -1; before != attracted.cardinality(); ) {
        before = attracted.cardinality();
        for (int node : outside.stream().toArray()) {
          boolean owns = game.owner(node) == player;
          if (owns ? successorIn(node, attracted) >= 0 : successorIn(node, outside) < 0) {
            winners[node] = player;
            moves[node] = successorIn(node, attracted);
            attracted.set(node);
            outside.clear(node);
          }
        }
      }
      return attracted;
    }

    int successorIn(int node, BitSet set) {
      for (int index = 0; index < game.successorCount(node); index++) {
        if (set.get(game.successor(node, index))) {
          return game.successor(node, index);
        }
      }
      return -1;
    }
  }
}
