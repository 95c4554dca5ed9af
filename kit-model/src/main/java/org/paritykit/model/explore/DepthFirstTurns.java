package org.paritykit.model.explore;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

/**
 * Runs a breadth-first search, and under {@link Search#AUTO} gives a depth-first one a share of the
 * work. The turns go by counted work, so a run can be repeated. Both explore the same game: a check
 * that needs all of it loses little more than that some nodes are expanded one by one.
 */
final class DepthFirstTurns {
  /** A job smaller than this loads no class of the depth-first search. */
  private static final long WORK_BEFORE_FIRST_TURN = 1 << 16;

  private static final int TURNS_PER_DOUBLING = 8;

  /** Depth-first search gets one part in so many of the work of the other searches. */
  private static final int SHARE = 16;

  /** It gets as little as this while the queue is short, which is a sign that the end is near. */
  private static final int LEAST_SHARE = 64;

  private final Unfolding unfolding;
  private final GrowingGame game;
  private final KeptJustification kept;
  private final BreadthFirst breadthFirst;
  private final Settings settings;
  private @Nullable DepthFirst depthFirst;

  /** The work in and beside the game at which the next turn is due. */
  private long nextTurn;

  /** The game's work at the end of the last turn, and the work beside it at that time. */
  private long lastTurn;

  private long lastBeside;
  private long workBreadthFirst;

  /** All the work that depth-first search has been granted. */
  private long credit;

  DepthFirstTurns(
      Unfolding unfolding,
      GrowingGame game,
      KeptJustification kept,
      BreadthFirst breadthFirst,
      Settings settings) {
    this.unfolding = unfolding;
    this.game = game;
    this.kept = kept;
    this.breadthFirst = breadthFirst;
    this.settings = settings;
    // Under a low limit, that would be too late.
    long sooner = Math.max(WORK_BEFORE_FIRST_TURN / 4, settings.limit(Limit.NODES));
    long first = Math.min(WORK_BEFORE_FIRST_TURN, sooner);
    nextTurn = settings.search() == Search.AUTO ? first : Long.MAX_VALUE;
  }

  boolean haveBegun() {
    return depthFirst != null;
  }

  /**
   * Expands the nodes in the queue, and then new ones until that search has come to so many. It
   * stops early if either search has seen who wins.
   */
  void explore(long nodeBudget) {
    int known = game.nodeCount;
    while (kept.isOpen(0) && !breadthFirst.explore(known, nodeBudget, nextTurn)) {
      // Where the size of the game is known, its model is listed, and nothing is out of reach.
      nextTurn = unfolding.expectedNodes() == 0 ? takeTurn() : Long.MAX_VALUE;
    }
  }

  private long share() {
    if (game.isHalfFull()) {
      // Breadth-first search is unlikely to end within the limit.
      return 1;
    }
    long nodesPerQueued = breadthFirst.nodeCount() / Math.max(1, breadthFirst.queueLength());
    return Math.max(SHARE, Math.min(LEAST_SHARE, 4 * nodesPerQueued));
  }

  /** Returns when the next turn is due. */
  private long takeTurn() {
    if (depthFirst == null) {
      depthFirst = new DepthFirst(unfolding, game, kept, settings);
    }
    DepthFirst search = depthFirst;
    long sinceLast = game.work - lastTurn;
    workBreadthFirst += sinceLast;
    credit += sinceLast / share();
    credit += (game.workBeside - lastBeside) / SHARE;
    lastBeside = game.workBeside;
    int known = game.nodeCount;
    while (search.work() < credit && !search.isFinished()) {
      search.step();
    }
    breadthFirst.setAsideFrom(known);
    lastTurn = game.work;
    return search.isFinished()
        ? Long.MAX_VALUE
        : game.work + lastBeside + (workBreadthFirst + lastBeside) / TURNS_PER_DOUBLING;
  }
}
