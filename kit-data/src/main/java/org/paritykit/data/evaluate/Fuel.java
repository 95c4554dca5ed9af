package org.paritykit.data.evaluate;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Bounds the steps and the depth of a piece of work on data. The work starts on the caller's stack,
 * and starts again on a deep one if it outgrows that, so it must leave nothing half done.
 */
public final class Fuel {
  private static final int SHALLOW = 500;
  private static final int LEVELS_PER_CALL = 10;
  private static final int STEPS_PER_CHECKPOINT = 1 << 14;
  private static final int STEPS_PER_ATTEMPT = 200_000;

  /** An operand after an unknown one may recurse for ever, since that one may be its guard. */
  private static final int MOST_GUESSES = 6;

  private final Settings settings;
  private final int mostSteps;
  private final int mostCalls;
  private final int mostLevels;
  private Span place;
  private String function = "";
  private long steps;
  private long lastStep;
  private long nextCheckpoint;

  /** The earlier of the last step and the next checkpoint, so that a step needs one test. */
  private long nextStop;

  private int levels;
  private int levelsAvailable = SHALLOW;
  private int calls;
  private int guesses;
  private @Nullable Thread deepThread;

  public Fuel(Span place, Settings settings) {
    this.settings = settings;
    this.place = place;
    this.mostSteps = settings.limit(Limit.EVALUATION_STEPS);
    this.mostCalls = settings.limit(Limit.RECURSION);
    this.mostLevels = levelsNeeded(settings);
    refill();
  }

  /** Returns the levels of stack that the limits allow an evaluation to take. */
  public static int levelsNeeded(Settings settings) {
    long calls = settings.limit(Limit.RECURSION);
    long levels = LEVELS_PER_CALL * (calls + settings.limit(Limit.NESTING));
    return (int) Math.max(SHALLOW + 1, Math.min(Integer.MAX_VALUE / 2, levels));
  }

  public Settings settings() {
    return settings;
  }

  /** Says that the current thread has a stack of {@link #levelsNeeded}, so no work starts again. */
  public void trustThisThread() {
    deepThread = Thread.currentThread();
  }

  /** Does a piece of work for the text at a place. */
  public <T> T run(Span at, Supplier<T> work) {
    try {
      reset(at, deepThread == Thread.currentThread());
      return work.get();
    } catch (OutOfStack e) {
      return runDeep(at, work);
    }
  }

  /** Does a piece of work on a deep stack from the start. */
  public <T> T runDeep(Span at, Supplier<T> work) {
    reset(at, true);
    return DeepTask.run(mostLevels, at.source().name(), work);
  }

  private void reset(Span at, boolean isDeep) {
    place = at;
    levelsAvailable = isDeep ? mostLevels : SHALLOW;
    levels = 0;
    calls = 0;
    guesses = 0;
    refill();
  }

  /** Starts counting the steps of another expression. */
  public void refill() {
    allowUntil(steps + mostSteps);
    function = "";
  }

  /** Names the text that is being worked on, for the messages of limits. */
  public void moveTo(Span at) {
    place = at;
  }

  private void allowUntil(long step) {
    lastStep = step;
    nextStop = Math.min(lastStep, nextCheckpoint);
  }

  /** Does work that may be left undone, and returns null if it fails or takes long. */
  public <T> @Nullable T attempt(Supplier<@Nullable T> work) {
    return attempt(STEPS_PER_ATTEMPT, work);
  }

  /** Does the same with so many steps. */
  public <T> @Nullable T attempt(int budget, Supplier<@Nullable T> work) {
    int levelsBefore = levels;
    int callsBefore = calls;
    int guessesBefore = guesses;
    long stepsLeft = lastStep - steps;
    long start = steps;
    allowUntil(steps + budget);
    guesses = 0;
    try {
      return work.get();
    } catch (LimitException | InputException e) {
      return null;
    } finally {
      levels = levelsBefore;
      calls = callsBefore;
      guesses = guessesBefore;
      // It counts for a little, so that attempts cannot nest or repeat without end.
      allowUntil(steps + stepsLeft - (steps - start) / 8);
    }
  }

  /** Returns how deep the work is, for {@link #backTo}. */
  public long depth() {
    return (long) levels << 34 | (long) calls << 4 | guesses;
  }

  /** Takes back what has been used since a depth and a count of steps, to do that work again. */
  public void backTo(long depth, long stepsTaken) {
    levels = (int) (depth >>> 34);
    calls = (int) (depth >>> 4) & ((1 << 30) - 1);
    guesses = (int) depth & 15;
    allowUntil(lastStep + steps - stepsTaken);
  }

  public void enter() {
    need(1);
    levels++;
  }

  public void leave() {
    levels--;
  }

  /** Makes sure of the stack for so many levels more. */
  public void need(int height) {
    if (levels + height > levelsAvailable) {
      throw outOfLevels();
    }
  }

  /** Moves to a deep stack before work that recurses without counting. */
  public void needDeepStack() {
    need(SHALLOW + 1 - levels);
  }

  private RuntimeException outOfLevels() {
    return levelsAvailable < mostLevels
        ? new OutOfStack()
        : pastLimit(Limit.RECURSION, "the evaluation nests too deeply" + inFunction());
  }

  /** Starts a call that stands so many levels deep, of a function that nests so many more. */
  public void call(String name, int depth, int height) {
    levels += depth;
    if (++calls > mostCalls || levels + height > levelsAvailable || ++steps > nextStop) {
      stopAt(name, height);
    }
  }

  private void stopAt(String name, int height) {
    function = name;
    need(height);
    if (calls > mostCalls) {
      throw pastLimit(Limit.RECURSION, "the recursion of '" + name + "' does not stop");
    }
    stop();
  }

  /**
   * Does the first half of {@link #call}, and returns the depth of the calls: at every eighth,
   * {@link #check} is due. Each half is short enough for the JVM's quick compiler to inline.
   */
  public int deepen(int depth) {
    levels += depth;
    return ++calls;
  }

  /** Does the second half, and returns whether {@link #check} is due. */
  public boolean step() {
    return ++steps > nextStop;
  }

  /** Refuses a call that is past a limit. */
  public void check(String name) {
    if (calls > mostCalls || levels > levelsAvailable || steps > nextStop) {
      stopAt(name, 0);
    }
  }

  public void returned(int depth) {
    levels -= depth;
    calls--;
  }

  /** Adds to the depth of the calls, for those that took no stack. */
  public void descend(int more) {
    calls += more;
  }

  public long stepsTaken() {
    return steps;
  }

  public void spend(long amount) {
    steps += amount;
    if (steps > nextStop) {
      stop();
    }
  }

  /** Counts work that takes time but is no step of an evaluation, and so is under no limit. */
  public void note(int amount) {
    steps += amount;
    lastStep += amount;
  }

  /** Lets a long loop be cancelled, at no cost in steps. */
  public void tick() {
    lastStep++;
    spend(1);
  }

  private void stop() {
    if (steps > lastStep) {
      throw pastLimit(Limit.EVALUATION_STEPS, "the evaluation takes too long" + inFunction());
    }
    if (Thread.currentThread().isInterrupted()) {
      settings.checkpoint("evaluating", steps, 0);
    }
    nextCheckpoint = steps + STEPS_PER_CHECKPOINT;
    allowUntil(lastStep);
  }

  /** Returns whether an operand may be evaluated although an earlier one is unknown. */
  public boolean startGuess() {
    if (guesses == MOST_GUESSES) {
      return false;
    }
    guesses++;
    return true;
  }

  public void endGuess() {
    guesses--;
  }

  private String inFunction() {
    return function.isEmpty() ? "" : " in '" + function + "'";
  }

  public LimitException pastLimit(Limit limit, String cause) {
    return place.pastLimit(limit, settings, cause);
  }

  private static final class OutOfStack extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfStack() {
      super(null, null, false, false);
    }
  }
}
