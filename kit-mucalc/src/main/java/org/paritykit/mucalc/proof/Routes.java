package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.proof.PlaySearch.Scope;
import org.paritykit.mucalc.proof.Route.Ending;

/**
 * Picks the proof that is easiest to read: a shortest finite play, else a short play with a loop,
 * else a shortest play to where the proof branches. A solver's strategy wins, but by any detour.
 */
public final class Routes {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /** So many turns are searched for a better loop than the strategy's. */
  private static final int LOOP_SEARCH = 1 << 13;

  /** A strategy's loop that is too long to read is worth this many more turns for each of its. */
  private static final int EFFORT_PER_TURN = 32;

  private final Strategy strategy;
  private final Settings settings;

  private Routes(Strategy strategy, Settings settings) {
    this.strategy = strategy;
    this.settings = settings;
  }

  public static Route best(Strategy strategy, Settings settings) {
    Routes routes = new Routes(strategy, settings);
    Route finite = strategy.canEndPlay() ? routes.shortestFinite() : null;
    return finite != null ? finite : routes.loopingOrBranching();
  }

  private @Nullable Route shortestFinite() {
    PlaySearch search = search(Scope.WON, false).run(UNBOUNDED, UNBOUNDED);
    if (search.decided == Turns.NONE) {
      return null;
    }
    if (search.skippedUnjudged && search.depth > 0) {
      search = shorterOutsideGame(search);
    }
    return route(search.turns, search.decided, Ending.DECIDED);
  }

  /** The game grows by its own edges, not by transitions, so it may stop short of a short play. */
  private PlaySearch shorterOutsideGame(PlaySearch known) {
    try {
      PlaySearch search = search(Scope.UNJUDGED, false).run(known.depth - 1, UNBOUNDED);
      return search.decided == Turns.NONE ? known : search;
    } catch (InputException | LimitException partOfFormulaThatTheVerdictDidNotNeed) {
      return known;
    }
  }

  private Route loopingOrBranching() {
    PlaySearch own = search(Scope.STRATEGY, true).run(UNBOUNDED, UNBOUNDED);
    long effort = Math.max(LOOP_SEARCH, (long) EFFORT_PER_TURN * own.turns.count());
    PlaySearch wide = search(Scope.WON, true).run(UNBOUNDED, effort);
    Route ownLoop = Loops.find(own, strategy.winner, settings);
    Route wideLoop = Loops.find(wide, strategy.winner, settings);
    if (wideLoop != null && (ownLoop == null || wideLoop.last() <= ownLoop.last())) {
      return wideLoop;
    }
    if (ownLoop != null) {
      return ownLoop;
    }
    PlaySearch nearest = wide.branching == Turns.NONE ? own : wide;
    return route(nearest.turns, nearest.branching, Ending.BRANCHING);
  }

  private PlaySearch search(Scope scope, boolean keepsEdges) {
    return new PlaySearch(strategy, scope, keepsEdges, settings);
  }

  private static Route route(Turns turns, int last, Ending ending) {
    IntArrayList path = turns.pathTo(last);
    return new Route(turns, path, ending, path.size() - 1);
  }
}
