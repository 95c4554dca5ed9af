package org.paritykit.process.step;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/** The state of one component: a term in a context. Its steps are worked out once. */
public final class LocalState {
  public final Value term;

  /** Counts from 0 in its context, in an order that may differ from run to run. */
  public final int number;

  final Context context;

  /** Threads that work them out at the same time come to the same. */
  volatile TransitionGroup @Nullable [] groups;

  LocalState(Value term, Context context, int number) {
    this.term = term;
    this.context = context;
    this.number = number;
  }
}
