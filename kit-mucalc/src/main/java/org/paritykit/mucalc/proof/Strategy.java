package org.paritykit.mucalc.proof;

import java.util.BitSet;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Nodes;
import org.paritykit.mucalc.product.Product;

/**
 * The winner's strategy in a solved product. It picks an option at each turn, which is a state and
 * a choice: also at turns that the product gave no node, because their winner was plain at once.
 */
public final class Strategy {
  private static final int LEAST_WORK = 1 << 19;

  final Product product;

  /** Who wins the initial node: 0 for Even, 1 for Odd. */
  final int winner;

  final Arena arena;

  /** Whether depth-first search found the proof, which may then take long detours. */
  final boolean isDeep;

  private final byte[] winners;
  private final int[] moves;
  private final BitSet unexplored;

  public Strategy(Product product, Exploration exploration) {
    this.product = product;
    Solution solution = exploration.solution();
    winner = solution.initialWinner().parity();
    arena = solution.game().arena();
    winners = solution.arrays().winners;
    moves = solution.arrays().moves;
    unexplored = exploration.unexplored();
    isDeep = exploration.search() == Search.DEPTH_FIRST;
  }

  /** Returns which of the loaded options the winner takes at a turn of its own that it wins. */
  int pick(int state, Choice choice, TurnOptions options) {
    int decided = options.decidedOption();
    if (decided >= 0) {
      return decided;
    }
    // A turn has no node only where a single option is open.
    int node = product.nodes.find(state, choice);
    boolean moved = isWon(node);
    for (int option = 0; option < options.count(); option++) {
      if (options.isOpen(option) && (!moved || options.node(option) == moves[node])) {
        return option;
      }
    }
    throw new IllegalStateException("the solver's strategy has no move in state " + state);
  }

  /**
   * Returns how many options a search for a better proof may look at: in proportion to what the
   * verdict took, but at least as many as take some tenths of a second.
   */
  long workWorthSpending(Settings settings) {
    Model model = product.model;
    long worth = Math.max(LEAST_WORK / model.transitionCost(), 2L * arena.edgeCount());
    // Most of what the limit allows is left for other checks of the model.
    return Math.min(worth, (settings.limit(Limit.NODES) - model.stateCount()) / 4);
  }

  int nodeCount() {
    return arena.nodeCount;
  }

  /** Tells whether the solution shows that the winner wins an option. */
  boolean wins(TurnOptions options, int option) {
    if (!options.isOpen(option)) {
      return options.isDecidedFor(option, winner);
    }
    return isWon(options.node(option)) || isWon(options.ownNode(option));
  }

  /** Tells whether the solution shows that the winner loses an open option. */
  boolean loses(TurnOptions options, int option) {
    int node = options.node(option);
    return node != Nodes.NONE && winners[node] != winner && unexplored.isEmpty();
  }

  /** Tells whether the loser gets stuck anywhere, without which no finite play is a proof. */
  public boolean canEndPlay() {
    for (int node = 0; node < arena.nodeCount; node++) {
      if (arena.offsets[node] == arena.offsets[node + 1] && winners[node] == winner) {
        return true;
      }
    }
    // The sink may be unexplored, and then counts as lost.
    return product.nodes.findSink(winner) != Nodes.NONE;
  }

  boolean isWon(int node) {
    return node != Nodes.NONE && winners[node] == winner;
  }
}
