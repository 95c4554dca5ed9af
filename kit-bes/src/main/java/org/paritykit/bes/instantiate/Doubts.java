package org.paritykit.bes.instantiate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;

/**
 * Stands in for the conditions that have no truth, and for the rest of a quantifier without end. A
 * system is monotone, so a verdict of true holds whatever they are if they were all taken for
 * false, and the other way round.
 */
final class Doubts {
  /** After the first, only so many more are met, and only so much more work is done. */
  private static final int MOST = 200;

  private static final int LEAST_ITEMS_LEFT = 200_000;

  private final @Nullable Boolean assumed;
  private final boolean mayBeEndless;
  private @Nullable InputException first;
  private int count;
  private long items;
  private long mostItems = Long.MAX_VALUE;

  /**
   * Takes them all for one truth; if none is given, the first is refused.
   *
   * @param mayBeEndless whether the search may go on for ever, and so is cut short after the first
   */
  Doubts(@Nullable Boolean assumed, boolean mayBeEndless) {
    this.mayBeEndless = mayBeEndless;
    this.assumed = assumed;
  }

  /** Returns the truth to go on with, after a doubt in the right side of an instance. */
  boolean assume(Residue doubt, String instance) {
    if (first == null) {
      first = doubt.refusal(instance);
      mostItems = mayBeEndless ? 2 * items + LEAST_ITEMS_LEFT : mostItems;
    }
    if (assumed == null || (mayBeEndless && ++count > MOST)) {
      throw first;
    }
    return assumed;
  }

  /** Counts the size of one more right side. */
  void spend(int size) {
    items += size;
    if (items > mostItems) {
      throw requireNonNull(first);
    }
  }

  /** Returns the refusal for the first of them, or null if there was none. */
  @Nullable InputException first() {
    return first;
  }
}
