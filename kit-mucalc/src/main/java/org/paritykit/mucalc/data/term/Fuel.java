package org.paritykit.mucalc.data.term;

import java.util.function.Supplier;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.Span;

/**
 * Bounds the steps and the depth of a piece of work on data. It starts on the caller's stack, and
 * starts again on a deep one if it outgrows that, so it must leave nothing half done.
 */
public final class Fuel {
  private static final int SHALLOW = 200;
  private static final int LEVELS_PER_CALL = 10;

  private final Settings settings;
  private final int mostSteps;
  private final int mostCalls;
  private final int mostLevels;
  private Span place;
  private String function = "";
  private long steps;
  private int ticks;
  private int levels;
  private int calls;
  private int guesses;
  private boolean isDeep;

  public Fuel(Span place, Settings settings) {
    this.settings = settings;
    this.place = place;
    this.mostSteps = settings.limit(Limit.EVALUATION_STEPS);
    this.mostCalls = settings.limit(Limit.RECURSION);
    long levelsAllowed = LEVELS_PER_CALL * ((long) mostCalls + settings.limit(Limit.NESTING));
    this.mostLevels = (int) Math.min(Integer.MAX_VALUE - 1, levelsAllowed);
  }

  public Settings settings() {
    return settings;
  }

  /** Does a piece of work for the text at a place. */
  public <T> T run(Span at, Supplier<T> work) {
    try {
      reset(at, false);
      return work.get();
    } catch (OutOfStack e) {
      return runDeep(at, work);
    }
  }

  /** Does a piece of work on a deep stack from the start. */
  public <T> T runDeep(Span at, Supplier<T> work) {
    reset(at, true);
    return new DeepTask<T>() {
      @Override
      protected T compute() {
        return work.get();
      }
    }.run(Math.max(mostLevels, SHALLOW), at.source().name());
  }

  private void reset(Span at, boolean deep) {
    place = at;
    isDeep = deep;
    levels = 0;
    calls = 0;
    guesses = 0;
    refill();
  }

  /** Starts counting the steps of another expression. */
  public void refill() {
    steps = 0;
    function = "";
  }

  public void enter() {
    if (++levels > SHALLOW && !isDeep) {
      throw new OutOfStack();
    }
    if (levels > mostLevels) {
      throw pastLimit(Limit.RECURSION, "the evaluation nests too deeply" + inFunction());
    }
  }

  public void leave() {
    levels--;
  }

  /** Moves to a deep stack before work that recurses without counting. */
  public void needDeepStack() {
    if (!isDeep) {
      throw new OutOfStack();
    }
  }

  public void call(String name) {
    function = name;
    spend(1);
    if (++calls > mostCalls) {
      throw pastLimit(Limit.RECURSION, "the recursion of '" + name + "' does not stop");
    }
  }

  public void returned() {
    calls--;
  }

  public void spend(long amount) {
    steps += amount;
    if (steps > mostSteps) {
      throw pastLimit(Limit.EVALUATION_STEPS, "the evaluation takes too long" + inFunction());
    }
    if ((++ticks & 0xfff) == 0 || amount > 0xff) {
      settings.checkpoint("evaluating", steps, 0);
    }
  }

  /** Returns how many operands are being evaluated although an earlier one is unknown. */
  public int guesses() {
    return guesses;
  }

  public void addGuesses(int change) {
    guesses += change;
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
