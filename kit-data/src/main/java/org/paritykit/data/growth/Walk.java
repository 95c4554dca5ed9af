package org.paritykit.data.growth;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.growth.Sizes.Measure;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;

/**
 * A depth-first walk towards large values, to see whether any goes on growing.
 *
 * <p>A breadth-first search cannot tell: after a million states of nine clocks it is ten steps
 * deep, and the hours have risen all along. A walk soon finds that they stop at eleven. It cannot
 * reach a bound of a million, so a variable counts only once it is past every constant of the text.
 */
final class Walk {
  private static final int LEAST_STEPS = 128;
  private static final int MOST_STEPS = 4096;
  private static final int MORE_STEPS_NEAR_CONSTANT = 8;
  private static final int MOST_COMPARED = 12;

  /** The time for a walk that finds nothing new, and how many times as long any other may take. */
  private static final long PATIENCE_NANOS = 20_000_000;

  private static final int LONGER_WHILE_RISING = 25;

  private final Search search;
  private final double largestConstant;
  private final boolean isGreedy;
  private final SplittableRandom random = new SplittableRandom(0);
  private final IntArrayList pending = new IntArrayList();
  private final Sizes sizes = new Sizes(true);

  /**
   * Starts at the latest state of a search. One that is not greedy takes every other step blindly.
   */
  Walk(Search search, double largestConstant, boolean isGreedy) {
    this.search = search;
    this.largestConstant = largestConstant;
    this.isGreedy = isGreedy;
    pending.add(search.count() - 1);
  }

  /** Returns the name of what keeps growing, or null. More effort finds slower growth. */
  @Nullable String growing(int effort) {
    long start = System.nanoTime();
    int mostSteps = MOST_STEPS * effort * effort;
    try {
      for (; !pending.isEmpty(); sizes.step++) {
        int state = pending.popInt();
        search.measure(state, sizes);
        Measure huge = sizes.latestRecord == sizes.step ? huge() : null;
        if (huge != null) {
          return huge.name;
        }
        long patiences = (System.nanoTime() - start) / (PATIENCE_NANOS * effort);
        boolean isRising = sizes.step < 2 * sizes.latestRecord + LEAST_STEPS;
        if (sizes.step == MOST_STEPS * effort * effort && isNearConstant()) {
          mostSteps *= MORE_STEPS_NEAR_CONSTANT;
        }
        if (sizes.step >= mostSteps || patiences >= (isRising ? LONGER_WHILE_RISING : 1)) {
          return sizes.step < LEAST_STEPS ? null : risingPastAllConstants();
        }
        addSuccessors(state);
      }
    } catch (InputException | LimitException e) {
      // The search itself will say so if it ever gets here.
    }
    return null;
  }

  /** Adds the new successors of a state, with the one to go on from last. */
  private void addSuccessors(int state) {
    int first = search.count();
    search.expand(state);
    int count = search.count() - first;
    int compared = isGreedy || random.nextBoolean() ? MOST_COMPARED : 1;
    int offset = count == 0 ? 0 : random.nextInt(count);
    int best = -1;
    double most = -1;
    for (int index = 0; index < Math.min(count, compared); index++) {
      int successor = first + (offset + index) % count;
      Sizes own = new Sizes(false);
      search.measure(successor, own);
      if (own.total > most) {
        most = own.total;
        best = successor;
      }
    }
    for (int successor = first; successor < first + count; successor++) {
      if (successor != best) {
        pending.add(successor);
      }
    }
    if (best >= 0) {
      pending.add(best);
    }
  }

  /** What doubles at every step cannot be followed for long. */
  private @Nullable Measure huge() {
    for (Measure measure : sizes.measures.values()) {
      if (measure.isHuge && measure.records.size() > 1 && measure.largest > largestConstant) {
        return measure;
      }
    }
    return null;
  }

  /**
   * Of several, the one that the most states have is named: a parameter, not a sum's copy of it.
   */
  private @Nullable String risingPastAllConstants() {
    Measure named = null;
    for (Measure measure : sizes.measures.values()) {
      if (!roseInEachOfTheLastThreeQuarters(measure)) {
        continue;
      }
      if (measure.largest <= largestConstant) {
        // It may be on its way to a bound, at which all others stop too.
        return null;
      }
      named = named == null || measure.occurrences > named.occurrences ? measure : named;
    }
    return named == null ? null : named.name;
  }

  /** Returns whether a variable may pass the largest constant if the walk goes on a little. */
  private boolean isNearConstant() {
    for (Measure measure : sizes.measures.values()) {
      if (roseInEachOfTheLastThreeQuarters(measure)
          && measure.largest <= largestConstant
          && measure.largest * MORE_STEPS_NEAR_CONSTANT > largestConstant) {
        return true;
      }
    }
    return false;
  }

  private boolean roseInEachOfTheLastThreeQuarters(Measure measure) {
    int quarters = 0;
    for (int index = 0; index < measure.records.size(); index++) {
      quarters |= 1 << (4L * measure.records.getInt(index) / (sizes.step + 1));
    }
    return (quarters | 1) == 0b1111;
  }
}
