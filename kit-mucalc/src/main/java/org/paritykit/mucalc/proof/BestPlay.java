package org.paritykit.mucalc.proof;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.proof.Play.Ending;
import org.paritykit.mucalc.proof.PlaySearch.Scope;

/**
 * Picks the proof that is easiest to read: a shortest finite play, else a short play with a loop,
 * else a shortest play to where the proof branches. A solver's strategy wins, but by any detour.
 */
public final class BestPlay {
  private static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final long ALL_WORK = Long.MAX_VALUE;

  /** At least this many turns are searched for a shorter loop than the strategy's. */
  private static final int LOOP_SEARCH = 1 << 13;

  /**
   * If the strategy's own play is long, the search may visit this many turns for each of its turns.
   */
  private static final int EFFORT_PER_TURN = 32;

  /** A bug that depth-first search found may lie near the start, and then needs no shortening. */
  private static final int PART_FOR_FIRST_LOOK = 64;

  private final Strategy strategy;
  private final Settings settings;

  private final OptionalInt fewestSteps;

  private BestPlay(Strategy strategy, OptionalInt fewestSteps, Settings settings) {
    this.fewestSteps = fewestSteps;
    this.strategy = strategy;
    this.settings = settings;
  }

  /**
   * Returns the play.
   *
   * @param fewestSteps present if sets chose the nodes: a number of transitions that no finite play
   *     goes below
   */
  public static Play of(Strategy strategy, OptionalInt fewestSteps, Settings settings) {
    BestPlay finder = new BestPlay(strategy, fewestSteps, settings);
    Play finite = strategy.canEndPlay() ? finder.shortestFinite() : null;
    if (finite != null) {
      return finite;
    }
    Play play = finder.loopingOrBranching();
    return strategy.isDeep && play.ending() == Ending.LOOP
        ? Shortcuts.in(play, strategy, settings)
        : play;
  }

  private @Nullable Play shortestFinite() {
    PlaySearch known = search(Scope.WON, false).run(UNBOUNDED, UNBOUNDED, ALL_WORK);
    Play play = known.finitePlay();
    if (play == null) {
      return null;
    }
    if (!known.skippedUnjudged || known.depth <= fewestSteps.orElse(0)) {
      return play.asShortest();
    }
    boolean isPromised =
        settings.search() == Search.BREADTH_FIRST || strategy.product.model.isComplete();
    long work = isPromised ? ALL_WORK : strategy.workWorthSpending(settings);
    if (!strategy.isDeep || isPromised) {
      return shortestOutsideGame(play, work);
    }
    Play near = shortestOutsideGame(play, work / PART_FOR_FIRST_LOOK);
    return near.isShortest()
        ? near
        : shortestOutsideGame(Shortcuts.in(play, strategy, settings), work);
  }

  /**
   * A shorter play may lie outside the explored game. That is so even after a breadth-first search,
   * which goes by the game's edges and not by transitions. Returns the known play as it is if there
   * is too much outside to tell.
   */
  private Play shortestOutsideGame(Play known, long work) {
    int steps = known.transitionCount(strategy);
    try {
      PlaySearch search = search(Scope.UNJUDGED, false).run(steps - 1, UNBOUNDED, work);
      Play shorter = search.finitePlay();
      return shorter != null
          ? shorter.asShortest()
          : search.isCutShort ? known : known.asShortest();
    } catch (InputException
        | LimitException
        | MoreLabelsNeeded partOfFormulaThatTheVerdictDidNotNeed) {
      return known;
    }
  }

  private Play loopingOrBranching() {
    PlaySearch own = search(Scope.STRATEGY, true).run(UNBOUNDED, UNBOUNDED, ALL_WORK);
    long effort = Math.max(LOOP_SEARCH, (long) EFFORT_PER_TURN * own.turns.count());
    PlaySearch wide = search(Scope.WON, true).run(UNBOUNDED, effort, ALL_WORK);
    Play ownLoop = LoopSearch.find(own, strategy.winner, settings);
    Play wideLoop = LoopSearch.find(wide, strategy.winner, settings);
    if (wideLoop != null && (ownLoop == null || wideLoop.last() <= ownLoop.last())) {
      return wideLoop;
    }
    if (ownLoop != null) {
      return ownLoop;
    }
    PlaySearch nearest = wide.branching == TurnTree.NONE ? own : wide;
    return nearest.playTo(nearest.branching, Ending.BRANCHING);
  }

  private PlaySearch search(Scope scope, boolean keepsEdges) {
    return new PlaySearch(strategy, scope, keepsEdges, settings);
  }
}
