package org.paritykit.lts.compare;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.verify.SimulationCheck;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.NumberTable;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.game.Player;

/**
 * The game in which Odd takes a step of the first system, and Even has to take one with the same
 * action in the second. Whoever cannot loses, and Even wins a play without end.
 */
final class SimulationGame implements Unfolding {
  /** In place of the action to be matched, at a node where it is Odd's turn. */
  static final int ODD_MOVES = -1;

  final Rooted first;
  final Rooted second;

  /** Whether Even also loses where the two states differ in their actions. */
  final boolean isReady;

  private final Budget budget;
  private final NumberTable table = new NumberTable();

  /** For each node: the two states, and the action that the second has yet to match. */
  final IntArrayList states = new IntArrayList();

  final IntArrayList others = new IntArrayList();
  final IntArrayList actions = new IntArrayList();

  SimulationGame(Rooted first, Rooted second, boolean isReady, Budget budget) {
    this.first = first;
    this.second = second;
    this.isReady = isReady;
    this.budget = budget;
  }

  @Override
  public void start(GrowingGame game) {
    node(first.root(), second.root(), ODD_MOVES, game);
  }

  @Override
  public void expand(int node, GrowingGame game) {
    Steps mover = first.steps();
    Steps follower = second.steps();
    int state = states.getInt(node);
    int other = others.getInt(node);
    budget.spend(1);
    if (actions.getInt(node) != ODD_MOVES) {
      for (int step = follower.first(other); step < follower.end(other); step++) {
        if (follower.action(step) == actions.getInt(node)) {
          game.addEdge(node(state, follower.target(step), ODD_MOVES, game));
        }
      }
    } else if (isReady && !Arrays.equals(mover.offers(state), follower.offers(other))) {
      game.setOwner(node, Player.EVEN.parity());
    } else {
      // Within one system, Odd need not try a step that Even can answer by the very same.
      for (int step = mover.first(state); step < mover.end(state); step++) {
        if (mover != follower || !hasStep(other, mover.action(step), mover.target(step))) {
          game.addEdge(node(mover.target(step), other, mover.action(step), game));
        }
      }
    }
  }

  private boolean hasStep(int other, int action, int target) {
    Steps follower = second.steps();
    for (int step = follower.first(other); step < follower.end(other); step++) {
      if (follower.target(step) == target && follower.action(step) == action) {
        return true;
      }
    }
    return false;
  }

  /** Has the verifier check the pairs that Even wins. */
  void verify(Exploration solved, Budget verifying) {
    LongOpenHashSet pairs = new LongOpenHashSet();
    for (int node = 0; node < states.size(); node++) {
      if (actions.getInt(node) == ODD_MOVES && solved.solution().winner(node) == Player.EVEN) {
        pairs.add(Pairs.pack(states.getInt(node), others.getInt(node)));
      }
    }
    SimulationCheck.verify(first, second, pairs, isReady, verifying);
  }

  /** Returns the number of a node, or a negative one if the game has not got there. */
  int find(int state, int other, int action) {
    long mixed = (Pairs.pack(state, other) * 0x9E3779B97F4A7C15L + action) * 0x9E3779B97F4A7C15L;
    int node = table.first((int) (mixed >>> 32));
    while (node >= 0
        && (states.getInt(node) != state
            || others.getInt(node) != other
            || actions.getInt(node) != action)) {
      node = table.next();
    }
    return node;
  }

  private int node(int state, int other, int action, GrowingGame game) {
    budget.spend(1);
    int node = find(state, other, action);
    if (node < 0) {
      node = game.addNode((action == ODD_MOVES ? Player.ODD : Player.EVEN).parity(), 0);
      table.add(node);
      states.add(state);
      others.add(other);
      actions.add(action);
    }
    return node;
  }
}
