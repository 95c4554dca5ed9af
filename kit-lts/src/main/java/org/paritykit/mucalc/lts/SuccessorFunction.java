package org.paritykit.mucalc.lts;

import java.util.function.BiConsumer;

/**
 * Gives the transitions of a state.
 *
 * @param <S> the type of the states
 */
@FunctionalInterface
public interface SuccessorFunction<S> {

  /**
   * Lists the transitions that leave a state.
   *
   * @param state the state
   * @param transitions takes the label and the target of each
   */
  void successors(S state, BiConsumer<String, S> transitions);
}
