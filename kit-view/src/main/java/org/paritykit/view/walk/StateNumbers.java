package org.paritykit.view.walk;

import java.util.HashMap;
import java.util.Map;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** The states that the page has heard of: by their file's numbers, or else as they were found. */
final class StateNumbers {
  private final Map<WalkState, Long> numbers = new HashMap<>();
  private final Map<Long, WalkState> states = new HashMap<>();

  synchronized long of(WalkState state) {
    Long number = numbers.get(state);
    if (number == null) {
      number = state.id().orElse(numbers.size());
      numbers.put(state, number);
      states.put(number, state);
    }
    return number;
  }

  synchronized WalkState state(long number) {
    WalkState state = states.get(number);
    if (state == null) {
      throw new InputException(Location.of(""), "no state " + number + " has been found", "");
    }
    return state;
  }
}
