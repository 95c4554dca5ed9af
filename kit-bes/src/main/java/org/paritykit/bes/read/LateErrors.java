package org.paritykit.bes.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * The errors of a text of any size. Their offsets are turned into lines only at the end, in one
 * pass, since each step back would read the text again from its start.
 */
final class LateErrors {
  private static final long NO_OFFSET = -1;

  /** The message goes on with the line of the other offset, if there is one. */
  private record Pending(long offset, String message, long otherOffset, String advice) {}

  private final Text text;
  private final Errors errors = new Errors();
  private final List<Pending> pending = new ArrayList<>();

  LateErrors(Text text) {
    this.text = text;
  }

  void add(InputException located) {
    errors.add(located);
  }

  void add(long offset, String message, String advice) {
    add(offset, message, NO_OFFSET, advice);
  }

  /** Ends the message with the line of another offset. Throws all errors once they are too many. */
  void add(long offset, String message, long otherOffset, String advice) {
    pending.add(new Pending(offset, message, otherOffset, advice));
    if (pending.size() > Errors.MOST) {
      throw all();
    }
  }

  boolean isEmpty() {
    return errors.isEmpty() && pending.isEmpty();
  }

  InputException all() {
    Map<Long, Location> places = new TreeMap<>();
    for (Pending error : pending) {
      places.put(error.offset, Location.of(""));
      places.put(Math.max(0, error.otherOffset), Location.of(""));
    }
    places.replaceAll((offset, unknown) -> text.locate(offset));
    List<Pending> due = List.copyOf(pending);
    pending.clear();
    for (Pending error : due) {
      Location other = places.get(error.otherOffset);
      String message = error.message + (other == null ? "" : other.line());
      errors.add(
          new InputException(requireNonNull(places.get(error.offset)), message, error.advice));
    }
    return errors.all();
  }
}
