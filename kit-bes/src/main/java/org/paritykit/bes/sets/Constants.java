package org.paritykit.bes.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import java.util.BitSet;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.symbolic.game.LocationGame;

/** The nodes whose value follows from their own right side, without that of any instance. */
final class Constants {
  private final LocationGame game;
  private final Forest forest;
  private final BitSet instances;

  /** For each player, those that it wins. */
  private final int[] won = new int[2];

  Constants(LocationGame game, SystemPositions positions) {
    this.game = game;
    this.forest = game.forest;
    this.instances = positions.ofInstances();
    int explored = forest.minus(game.nodes(), game.unexplored());
    for (int player = 0; player < 2; player++) {
      int owner = player;
      BitSet own = game.positions.where(position -> positions.owner(position) == owner);
      BitSet others = game.positions.where(position -> !own.get(position));
      // One round for each level of nesting.
      for (int before = -1; won[player] != before; ) {
        before = won[player];
        int parts = forest.minus(before, game.at(before, instances));
        int chosen = game.predecessors(game.at(explored, own), parts, game.moves(own));
        int theirs = game.at(explored, others);
        int escaping =
            game.predecessors(theirs, forest.minus(game.nodes(), parts), game.moves(others));
        won[player] = forest.union(chosen, forest.minus(theirs, escaping));
      }
    }
  }

  int wonBy(int player) {
    return won[player];
  }

  /** Returns the nodes that the initial one reaches if none of these is left. */
  int unsettled() {
    int settled = forest.union(won[0], won[1]);
    int beyond = game.successors(settled, game.moves(game.positions.expanded));
    boolean leadsOn =
        forest.minus(beyond, forest.minus(settled, game.at(settled, instances))) != EMPTY;
    return leadsOn ? game.reachedThrough(forest.minus(game.nodes(), settled)) : game.nodes();
  }
}
