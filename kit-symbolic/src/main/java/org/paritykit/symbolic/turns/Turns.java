package org.paritykit.symbolic.turns;

import static java.util.Objects.requireNonNull;
import static org.paritykit.symbolic.turns.Effort.PER_TRANSITION;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.explore.MoveKinds;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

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
public abstract class Turns<T> implements AutoCloseable {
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

  /** Building a struct or a list takes about as long as a plain transition for so many nodes. */
  private static final int DATA_PER_TRANSITION = 8;

  private static final int MOST_COST = 6;

  /** The sets have their answer, so the search of single states can stop. */
  private static final class Answered extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Answered() {
      super(null, null, false, false);
    }
  }

  private final Settings settings;
  private long edges;

  /** Depth-first search gets a share of the work of the sets, so they get none of its work. */
  private long workOfProbes;

  private long workOfSets;
  private long nextTurn;
  private boolean areFavoured;

  /** How many plain transitions one of the other search is taken to be worth. */
  private int cost = 1;

  private @Nullable Coroutine<T> turns;

  protected Turns(Settings settings) {
    this.settings = settings;
    // A limit that has been lowered is there to stop the job.
    boolean mayTurn =
        settings.search() == Search.AUTO
            && settings.limit(Limit.NODES) >= Limit.NODES.defaultValue()
            && settings.limit(Limit.EDGES) >= Limit.EDGES.defaultValue();
    this.nextTurn = mayTurn ? WORK_BEFORE_FIRST_TURN : Long.MAX_VALUE;
  }

  /** Does the job by sets, on their own thread. */
  protected abstract T search(Effort effort);

  /** Returns how many states the other search has met. */
  protected abstract int statesOneByOne();

  /** Returns the work of that search, in transitions, given the edges and nodes of its games. */
  protected abstract long workOneByOne(long edges);

  /** Returns how many nodes the structs and lists have that a late step of that search works on. */
  protected abstract int dataOfStep();

  /** Returns whether sets are likely to pay after so much work, so that they start early. */
  protected abstract boolean favoursSets(long work);

  /** Does on the job's own thread what comes before the sets, and returns the states known. */
  protected abstract double prepare();

  /** Is called on the job's own thread while the sets wait. */
  protected abstract void betweenTurns();

  /** Returns what the job throws for a failure of the sets. */
  protected abstract RuntimeException refusal(RuntimeException failure);

  /** Returns whether some states have so many transitions that moves seem to be independent. */
  protected static boolean branchWidely(long states, long transitions) {
    return transitions >= MANY_TRANSITIONS_OF_A_STATE * states;
  }

  /** Returns the work that the sets have done. Call it between turns. */
  protected final long effortOfSets() {
    return turns == null ? 0 : turns.effort.totalWork();
  }

  /** Returns whether the sets may yet get a turn. */
  protected final boolean mayTurn() {
    return nextTurn != Long.MAX_VALUE;
  }

  /** Returns the same game, whose exploration now and then waits for the sets. */
  public Unfolding watching(Unfolding game) {
    long workOfSetsBefore = workOfSets;
    return !mayTurn()
        ? game
        : new Unfolding() {
          @Override
          public void start(GrowingGame growing) {
            game.start(growing);
          }

          @Override
          public void expand(int node, GrowingGame growing) {
            boolean isProbe = growing.visit() == Visit.PROBE;
            workOfProbes -= isProbe ? workOneByOne(edges) : 0;
            int edgesBefore = growing.edgeCount();
            try {
              game.expand(node, growing);
              edges += 1 + growing.edgeCount() - edgesBefore;
            } finally {
              workOfProbes += isProbe ? workOneByOne(edges) : 0;
            }
            if (!isProbe) {
              offerTurn();
              growing.noteWorkBeside(workOfSets - workOfSetsBefore);
            }
          }

          @Override
          public void prepare(IntList nodes) {
            game.prepare(nodes);
          }

          @Override
          public void classifyMoves(int node, IntList targets, MoveKinds kinds) {
            game.classifyMoves(node, targets, kinds);
          }

          @Override
          public long expectedNodes() {
            return game.expectedNodes();
          }
        };
  }

  /** Gives the sets a turn if one is due, and throws {@link Answered} if they have the answer. */
  protected final void offerTurn() {
    long work = workOneByOne(edges) - workOfProbes;
    if (work < nextTurn) {
      return;
    }
    if (turns == null) {
      areFavoured = favoursSets(work * cost());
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
    int states = statesOneByOne();
    cost = cost();
    workOfSets = search.effort.totalWork() / PER_TRANSITION;
    // Sets that are far behind their share catch up in parts, with depth-first search in between.
    long most = workOfSets + workOfSets / 2 + WORK_BEFORE_FIRST_TURN;
    boolean areBehind = share(search.effort, states, until) * until > most;
    nextTurn = search.failure() != null ? Long.MAX_VALUE : areBehind ? work : until;
    search.resume(
        effort ->
            effort.totalWork()
                < Math.min((double) most, share(effort, states, until) * until) * PER_TRANSITION);
    if (settings.threads() == 1) {
      search.await();
    }
  }

  private int cost() {
    return Math.min(MOST_COST, 1 + dataOfStep() / DATA_PER_TRANSITION);
  }

  private double share(Effort effort, int statesOneByOne, long work) {
    double least = cost * (areFavoured || work >= WORK_IN_CACHES ? LEAST_SHARE : LEAST_SHARE / 2);
    return Math.max(least, Math.min(MOST_SHARE, least * effort.states() / statesOneByOne));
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
        && turns.effort.states() > 4.0 * statesOneByOne();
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
    if (failure instanceof RuntimeException thrown) {
      throw refusal(thrown);
    }
    return requireNonNull(search.result());
  }

  /** Returns the search by sets, once its turn is over. */
  private Coroutine<T> waiting() {
    if (turns == null) {
      turns = new Coroutine<>(this::search, settings);
      turns.effort.found(prepare());
    }
    turns.await();
    betweenTurns();
    return turns;
  }

  @Override
  public void close() {
    if (turns != null) {
      turns.close();
    }
  }
}
