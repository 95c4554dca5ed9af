package org.paritykit.lts.transitions;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;

/** What a model's author calls its states, where that differs from the rows' numbers. */
public interface StateNames {
  /** Ids are the state numbers, and there are no names. */
  StateNames NONE = new StateNames() {};

  /** Names each state by the text of the object at its number. */
  static StateNames of(List<?> objects) {
    return new StateNames() {
      @Override
      public String name(int state) {
        return objects.get(state).toString();
      }
    };
  }

  /** Returns the author's number for a state. */
  default long id(int state) {
    return index(state);
  }

  /** Returns a state's place among the declared ones, from 0: its number if none is omitted. */
  default int index(int state) {
    return state;
  }

  /** Returns the author's description of a state, if any. */
  default @Nullable String name(int state) {
    return null;
  }

  /** Returns how many states are declared but have no row, since no transition touches them. */
  default int omittedCount() {
    return 0;
  }

  /** Tells whether states consist of components, which then say more than their numbers. */
  default boolean hasComponents() {
    return false;
  }

  /**
   * Returns a line on each component of the state with an id, and perhaps on what it is ready for.
   */
  default List<String> components(long state, boolean withOffers) {
    return List.of();
  }

  /** Returns the state of a specification that has an id, if the model comes from one. */
  default @Nullable ProcessState process(long state) {
    return null;
  }

  /** Returns the values of a state's parameters, if a file gives them. */
  default Map<String, String> values(int state) {
    return Map.of();
  }

  /** Returns what each component does that takes part in a transition between two ids. */
  default List<Move> moves(long source, String label, long target) {
    return List.of();
  }
}
