package org.paritykit.mucalc.lts;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.paritykit.lts.transitions.Bounds;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.model.run.Settings;

/**
 * Builds an {@link Lts} over numbered states. Its states run from 0 to the highest number given,
 * and a state's transitions keep the order they came in. Where the numbers are so sparse that
 * unused states are left out (see {@link Lts#declaredStateCount}), they become the states' ids.
 */
public final class LtsBuilder {
  private final LtsRowsBuilder rows = new LtsRowsBuilder();
  private int stateCount = 1;
  private int initialState;

  LtsBuilder() {}

  /**
   * Adds a transition, and its states if they are new.
   *
   * @param from the state that it leaves
   * @param label any text, such as {@code send(d1, true)}
   * @param to the state that it enters
   * @return this builder
   */
  public LtsBuilder addTransition(int from, String label, int to) {
    requireNonNull(label);
    addState(from).addState(to);
    rows.add(from, label, to);
    return this;
  }

  /**
   * Adds a state that may have no transitions.
   *
   * @param state its number, from 0 and below {@link Integer#MAX_VALUE}
   * @return this builder
   */
  public LtsBuilder addState(int state) {
    checkArgument(state >= 0 && state < Integer.MAX_VALUE, "%s is no state number", state);
    stateCount = Math.max(stateCount, state + 1);
    return this;
  }

  /**
   * Chooses the initial state, which is otherwise state 0.
   *
   * @param state its number
   * @return this builder
   */
  public LtsBuilder initialState(int state) {
    addState(state);
    initialState = state;
    return this;
  }

  /** {@return the system so far} The builder can go on. */
  public Lts build() {
    return new Lts(
        rows.buildWithin(stateCount, initialState, new Bounds("the model", Settings.defaults())));
  }
}
