package org.paritykit.process.step;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;

/** The state of one component: a term in a context. Its steps are worked out once. */
public final class LocalState {
  public final Value term;

  /** Counts from 0 in its context, in an order that may differ from run to run. */
  public final int number;

  final Context context;

  /** Threads that work them out at the same time come to the same. */
  volatile TransitionGroup @Nullable [] groups;

  /** Unless they are null, it has only the steps with these names, and of this summand. */
  final @Nullable ActionNames onlyNames;

  final @Nullable Summand onlySummand;

  LocalState(Value term, Context context, int number) {
    this(term, context, number, null, null);
  }

  private LocalState(
      Value term,
      Context context,
      int number,
      @Nullable ActionNames names,
      @Nullable Summand summand) {
    this.onlyNames = names;
    this.onlySummand = summand;
    this.term = term;
    this.context = context;
    this.number = number;
  }

  /**
   * Returns the same state with only some of its steps. Keep it, since it works them out anew.
   *
   * @param names those that the steps must have, or null for any
   * @param summand one of the term's control location that they must come from, or null for any
   */
  public LocalState restricted(@Nullable ActionNames names, @Nullable Summand summand) {
    return new LocalState(term, context, number, names, summand);
  }
}
