package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.game.Player;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.Settings;

/**
 * Explores a game breadth first. Nodes are numbered as they are found, so mostly their numbers are
 * the queue. But a node that a depth-first search found, or one that has stopped to matter, is set
 * aside until this search comes to an edge into it. So no other search changes the order.
 */
final class BreadthFirst {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;
  private static final int MOST_PREPARED = 1 << 12;

  private final Unfolding unfolding;
  private final GrowingGame game;
  private final Settings settings;
  private final Tally tally;
  private final ForcedPlays forcedPlays;

  /** The next node by number, unless that is out of order. */
  private int next;

  private final BitSet aside = new BitSet();
  private int asideCount;

  /** The nodes that came back from aside, each followed by the number of nodes at that time. */
  private final IntArrayList late = new IntArrayList();

  private int nextLate;
  private int preparedLate;
  private int visitCount;

  BreadthFirst(Unfolding unfolding, GrowingGame game, boolean onTheFly, Settings settings) {
    this.unfolding = unfolding;
    this.game = game;
    this.settings = settings;
    tally = settings.tally();
    forcedPlays = new ForcedPlays(onTheFly);
  }

  /** Returns the player who is seen to steer the play to a dead end of the other, if any. */
  @Nullable Player forcedWinner() {
    return forcedPlays.winner();
  }

  /** Tells whether the queue is empty. */
  boolean isFinished() {
    if (game.outOfOrder.get(next)) {
      next = game.outOfOrder.nextClearBit(next);
    }
    return next == game.nodeCount && nextLate == late.size();
  }

  /** Returns the number of nodes that it has come to. */
  int nodeCount() {
    return game.nodeCount - asideCount;
  }

  /** Returns about how many of those are in the queue. */
  int queueLength() {
    return nodeCount() - visitCount;
  }

  /** Tells whether a node has been found, but not by this search. */
  boolean isAside(int node) {
    return aside.get(node);
  }

  /**
   * Goes on until the nodes below one number are done and it has come to as many as another.
   *
   * @return false if it has stopped before that, because all work together came to a bound
   */
  boolean explore(int known, long nodeBudget, long workBound) {
    while (!isFinished() && forcedPlays.winner() == null) {
      if (next >= known && nodeCount() >= nodeBudget) {
        break;
      }
      if (game.work + game.workBeside >= workBound) {
        return false;
      }
      if (nextLate < late.size() && late.getInt(nextLate + 1) <= next) {
        visit(takeLate(), Visit.OUT_OF_ORDER);
      } else {
        visit(next++, Visit.IN_ORDER);
      }
    }
    return true;
  }

  private int takeLate() {
    if (nextLate == preparedLate) {
      IntArrayList coming = new IntArrayList();
      for (; preparedLate < late.size() && coming.size() < MOST_PREPARED; preparedLate += 2) {
        if (!game.isExplored(late.getInt(preparedLate))) {
          coming.add(late.getInt(preparedLate));
        }
      }
      unfolding.prepare(coming);
    }
    nextLate += 2;
    return late.getInt(nextLate - 2);
  }

  private void visit(int node, Visit why) {
    if ((visitCount++ & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", game.nodeCount, 0);
    }
    if (!game.isExplored(node)) {
      game.expand(node, unfolding, why);
      tally.nodes = game.nodeCount;
    }
    forcedPlays.follow(node, game);
    if (asideCount > 0) {
      int[] targets = game.targets;
      for (int edge = game.first(node), end = game.end(node); edge < end; edge++) {
        if (aside.get(targets[edge])) {
          aside.clear(targets[edge]);
          asideCount--;
          late.add(targets[edge]);
          late.add(game.nodeCount);
        }
      }
    }
  }

  /** Sets aside the nodes from one number on, which another search has found. */
  void setAsideFrom(int first) {
    aside.set(first, game.nodeCount);
    asideCount += game.nodeCount - first;
    game.outOfOrder.set(first, game.nodeCount);
  }

  /** Sets aside the undecided nodes that the initial one reaches only through decided ones. */
  void setAsideBehind(KeptJustification kept) {
    BitSet reached = new BitSet(game.nodeCount);
    IntArrayList stack = IntArrayList.of(0);
    reached.set(0);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      if (game.isExplored(node)) {
        for (int edge = game.first(node), end = game.end(node); edge < end; edge++) {
          int target = game.targets[edge];
          if (!reached.get(target) && kept.isOpen(target)) {
            reached.set(target);
            stack.push(target);
          }
        }
      }
    }
    for (int node = 0; node < game.nodeCount; node++) {
      if (!kept.isOpen(node)) {
        // Nothing behind it matters, so it never comes back.
        aside.clear(node);
      } else if (!reached.get(node)) {
        aside.set(node);
      }
      if (!reached.get(node)) {
        game.outOfOrder.set(node);
      }
    }
    asideCount = aside.cardinality();
    int length = 0;
    for (int index = nextLate; index < late.size(); index += 2) {
      if (reached.get(late.getInt(index))) {
        late.set(length++, late.getInt(index));
        late.set(length++, late.getInt(index + 1));
      }
    }
    late.size(length);
    nextLate = 0;
    preparedLate = 0;
  }
}
