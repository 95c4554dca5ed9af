package org.paritykit.process.step;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/** A term in a place, whose steps are worked out once. */
public final class LocalState {
  public final Value term;

  /** Counts from 0 in its place, in an order that may differ from run to run. */
  public final int number;

  final Place place;

  /** Threads that work them out at the same time come to the same. */
  volatile Offer @Nullable [] offers;

  LocalState(Value term, Place place, int number) {
    this.term = term;
    this.place = place;
    this.number = number;
  }
}
