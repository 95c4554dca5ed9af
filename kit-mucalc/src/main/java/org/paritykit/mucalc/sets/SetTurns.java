package org.paritykit.mucalc.sets;

import static java.util.Objects.requireNonNull;
import static org.paritykit.symbolic.turns.Effort.PER_TRANSITION;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.turns.Coroutine;
import org.paritykit.symbolic.turns.Effort;

/**
 * Runs a search by sets in turns beside that of single states, once that has shown the job not to
 * be small. Until then no class of the diagrams is loaded. The two meet after counted amounts of
 * work, so the same one ends first on any number of threads.
 *
 * <p>Sets get about a quarter of the time that the other search has taken. But as they show the
 * model to be larger than what that has seen, they get a quarter of what all those states would
 * cost it, up to a bound: a shallow bug in a huge model is still the other's to find.
 *
 * @param <T> what the sets find
 */
public final class SetTurns<T> implements AutoCloseable {
  /** In transitions of the model and edges of the game. */
  private static final long WORK_BEFORE_FIRST_TURN = 1 << 14;

  /** Where few moves are independent, sets seldom win before this has paid for starting them. */
  private static final long WORK_BEFORE_LATE_TURN = 1 << 20;

  private static final int MANY_TRANSITIONS_OF_A_STATE = 7;

  /** Up to here, the other search has its tables in the caches and takes half the time. */
  private static final long WORK_IN_CACHES = 1 << 23;

  private static final int TURNS_PER_DOUBLING = 8;

  /** Sets that run alone stop this often, so that a model without end can be pointed out. */
  private static final long WORK_BETWEEN_LOOKS = 1 << 23;

  private static final double LEAST_SHARE = 0.25;
  private static final double MOST_SHARE = 16;

  /** The sets have their answer, so the search of single states can stop. */
  private static final class Answered extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Answered() {
      super(null, null, false, false);
    }
  }

  private final Model model;
  private final SetSearch sets;
  private final Function<Effort, T> job;
  private final Settings settings;
  private final long transitionsBefore;
  private long edgesOfEarlierGames;
  private long edges;
  private long nextTurn;
  private boolean areFavoured;
  private @Nullable Coroutine<T> turns;

  public SetTurns(Model model, SetSearch sets, Function<Effort, T> job, Settings settings) {
    this.model = model;
    this.sets = sets;
    this.job = job;
    this.settings = settings;
    this.transitionsBefore = model.transitionCount();
    // A limit that has been lowered is there to stop the job.
    boolean mayTurn =
        settings.search() == Search.AUTO
            && settings.limit(Limit.NODES) >= Limit.NODES.defaultValue()
            && settings.limit(Limit.EDGES) >= Limit.EDGES.defaultValue();
    this.nextTurn = mayTurn ? WORK_BEFORE_FIRST_TURN : Long.MAX_VALUE;
  }

  /** Returns the same game, whose exploration now and then waits for the sets. */
  public Unfolding watching(Unfolding game) {
    edgesOfEarlierGames = edges;
    return nextTurn == Long.MAX_VALUE
        ? game
        : new Unfolding() {
          @Override
          public void start(GrowingGame growing) {
            game.start(growing);
          }

          @Override
          public void expand(int node, GrowingGame growing) {
            game.expand(node, growing);
            edges = edgesOfEarlierGames + growing.edgeCount() + node;
            offerTurn();
          }

          @Override
          public long expectedNodes() {
            return game.expectedNodes();
          }
        };
  }

  /** Gives the sets a turn if one is due, and throws {@link Answered} if they have the answer. */
  private void offerTurn() {
    long work = model.transitionCount() - transitionsBefore + edges / 2;
    if (work < nextTurn) {
      return;
    }
    if (turns == null) {
      areFavoured = sets.hasStates() || branchesWidely();
      if (!areFavoured && work < WORK_BEFORE_LATE_TURN) {
        nextTurn = Math.min(2 * work, WORK_BEFORE_LATE_TURN);
        return;
      }
    }
    Coroutine<T> search = waiting();
    if (search.result() != null) {
      throw new Answered();
    }
    long until = work + work / TURNS_PER_DOUBLING;
    nextTurn = search.failure() == null ? until : Long.MAX_VALUE;
    int states = model.stateCount();
    search.resume(
        effort -> effort.totalWork() < share(effort, states, until) * until * PER_TRANSITION);
    if (settings.threads() == 1) {
      search.await();
    }
  }

  private boolean branchesWidely() {
    long explored = 0;
    for (int state = 0; state < model.stateCount(); state++) {
      explored += model.isExplored(state) ? 1 : 0;
    }
    return model.transitionCount() >= MANY_TRANSITIONS_OF_A_STATE * explored;
  }

  private double share(Effort effort, int statesOneByOne, long work) {
    double least = areFavoured || work >= WORK_IN_CACHES ? LEAST_SHARE : LEAST_SHARE / 2;
    return Math.max(least, Math.min(MOST_SHARE, least * effort.states() / statesOneByOne));
  }

  /** Explores the first so many states one by one, with turns for the sets. */
  public void exploreUpTo(long count) {
    for (long done = 0; done < count && !model.isComplete(); offerTurn()) {
      done = nextTurn == Long.MAX_VALUE ? count : Math.min(count, done + done / 4 + 16);
      model.exploreUpTo(done);
    }
  }

  /** Returns whether the sets are to do the job by themselves. */
  public boolean areAlone() {
    return settings.search() == Search.SYMBOLIC;
  }

  /**
   * Returns the result of whichever search ends first.
   *
   * @param stateByState does the job, and offers turns on the way
   */
  public <R> R race(Supplier<R> stateByState, Function<T, R> bySets) {
    try {
      if (!areAlone()) {
        return stateByState.get();
      }
      // That tells of a model that deadlocks at once.
      model.first(model.initialState());
    } catch (Answered e) {
      return bySets.apply(answer());
    } catch (LimitException | OutOfMemoryError e) {
      if (!arePromising()) {
        throw e;
      }
    }
    return bySets.apply(answer());
  }

  /** Returns whether the sets are still at work, and have found far more than the other search. */
  private boolean arePromising() {
    return turns != null
        && turns.failure() == null
        && turns.effort.states() > 4.0 * model.stateCount();
  }

  /** Lets the sets run to their answer. */
  private T answer() {
    Coroutine<T> search = waiting();
    while (search.result() == null && search.failure() == null) {
      long until = search.effort.work() + WORK_BETWEEN_LOOKS;
      search.resume(effort -> effort.work() < until);
      waiting();
    }
    Throwable failure = search.failure();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException refusal) {
      throw refusal instanceof SetSearch.Fault fault ? fault.located() : refusal;
    }
    return requireNonNull(search.result());
  }

  /** Returns the search by sets, once its turn is over. */
  private Coroutine<T> waiting() {
    if (turns == null) {
      turns = new Coroutine<>(job, settings);
      turns.effort.found(sets.prepare());
    }
    turns.await();
    sets.share();
    sets.watchGrowth(settings);
    return turns;
  }

  @Override
  public void close() {
    if (turns != null) {
      turns.close();
    }
  }
}
