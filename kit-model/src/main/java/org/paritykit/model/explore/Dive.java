package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import org.paritykit.model.game.Player;

/**
 * One depth-first search from the initial node, a step at a time. It passes through what others
 * have explored, but not through what is decided. On its way back it decides the nodes that follow
 * from their successors, and the cycles that it closes go to the solver.
 */
final class Dive {
  private static final int FIRST_SOLVING = 32;

  final MoveOrder order;

  private final Unfolding unfolding;
  private final GrowingGame game;
  private final KeptJustification kept;

  /** Explores a node, and tells whether that could be done. */
  private final IntPredicate explores;

  private boolean[] isVisited = new boolean[0];
  private final IntArrayList visited = new IntArrayList();

  /** Successors that wait to be tried, above the complement of the node that they are of. */
  private final IntArrayList stack = IntArrayList.of(0);

  /** Where the complements stand, which are the path from the initial node. */
  private final IntArrayList path = new IntArrayList();

  private Prospects prospects = new Prospects();
  private boolean hasClosedCycle;

  /** Whether it has left nodes unfinished, which it would take for done if it met them again. */
  private boolean hasLeftPath;

  private long nextSolving = FIRST_SOLVING;

  /** One for each edge that it has looked at. */
  long work;

  Dive(
      Unfolding unfolding,
      GrowingGame game,
      KeptJustification kept,
      IntPredicate explores,
      Random random) {
    this.unfolding = unfolding;
    this.game = game;
    this.kept = kept;
    this.explores = explores;
    order = new MoveOrder(random, node -> !isVisited(node) && kept.isOpen(node));
  }

  /** Tells whether it is back from all that it can reach. */
  boolean isFinished() {
    return stack.isEmpty();
  }

  void step() {
    work++;
    int top = stack.popInt();
    if (top < 0) {
      path.popInt();
      if (kept.isOpen(~top)) {
        kept.justify(~top);
      }
      returnFrom(~top);
    } else if (!kept.isOpen(top)) {
      returnFrom(top);
    } else if (!isVisited(top) && (game.isExplored(top) || explores.test(top))) {
      enter(top);
    }
    if (stack.isEmpty() && hasLeftPath) {
      restart(0);
    }
  }

  private boolean isVisited(int node) {
    return node < isVisited.length && isVisited[node];
  }

  private void enter(int node) {
    if (node >= isVisited.length) {
      isVisited = Arrays.copyOf(isVisited, game.owners.length);
    }
    isVisited[node] = true;
    visited.add(node);
    prospects.add(node, game);
    path.push(stack.size());
    stack.push(~node);
    int from = stack.size();
    int owner = game.owners[node];
    work += game.end(node) - game.first(node);
    for (int edge = game.first(node), end = game.end(node); edge < end; edge++) {
      int target = game.targets[edge];
      int winner = kept.winner(target);
      if (winner == owner) {
        stack.size(from);
        break;
      } else if (winner != KeptJustification.OPEN) {
        prospects.addWinner(winner);
      } else if (isVisited(target)) {
        hasClosedCycle = true;
      } else {
        stack.push(target);
      }
    }
    if (stack.size() - from > 1) {
      work += (long) order.workPerMove() * (stack.size() - from);
      stack.push(order.pick(node, stack.subList(from, stack.size()), unfolding));
    }
    if (visited.size() >= nextSolving) {
      solve();
    }
  }

  /** A node that its owner wins needs none of its other successors. */
  private void returnFrom(int node) {
    if (!path.isEmpty() && kept.winner(node) == game.owners[~stack.getInt(path.topInt())]) {
      stack.size(path.topInt() + 1);
    }
  }

  /** Solves the visited nodes, and goes back to the first on the path that this has decided. */
  private void solve() {
    nextSolving = 2L * visited.size();
    for (Player player : Player.values()) {
      if (hasClosedCycle && prospects.mayWin(player) && kept.isOpen(0)) {
        kept.solveFor(player, visited);
        work += visited.size();
      }
    }
    hasClosedCycle = false;
    for (int depth = 0; depth < path.size(); depth++) {
      if (!kept.isOpen(~stack.getInt(path.getInt(depth)))) {
        hasLeftPath |= depth + 1 < path.size();
        stack.size(path.getInt(depth) + 1);
        path.size(depth + 1);
      }
    }
  }

  /** Returns the number of nodes on its path. */
  int depth() {
    return path.size();
  }

  /** Solves what it has seen, and starts again from the node at some depth of its path. */
  void restart(int depth) {
    solve();
    int from = Math.min(depth, path.size() - 1);
    int node = from > 0 ? ~stack.getInt(path.getInt(from)) : 0;
    while (isVisited(node)) {
      isVisited[visited.popInt()] = false;
    }
    stack.size(from > 0 ? path.getInt(from) : 0);
    stack.push(node);
    path.size(Math.max(0, from));
    if (from <= 0) {
      prospects = new Prospects();
      hasLeftPath = false;
    }
    nextSolving = Math.max(FIRST_SOLVING, 2L * visited.size());
  }
}
