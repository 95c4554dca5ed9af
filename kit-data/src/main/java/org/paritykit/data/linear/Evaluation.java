package org.paritykit.data.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;

/** Runs a command on the parameters as far as some slots tell them. */
final class Evaluation {
  final Reading reading;

  private final CommandCode code;
  private final LinearVectors system;
  private final Evaluator evaluator;
  private final Value[] parameters;

  private Evaluation(CommandCode code, Reading reading, Value[] parameters, LinearVectors system) {
    this.code = code;
    this.reading = reading;
    this.parameters = parameters;
    this.system = system;
    this.evaluator = system.evaluator;
  }

  /** Takes the slots to read and a vector with their values. Returns null if one is absent. */
  static @Nullable Evaluation of(
      CommandCode code, BitSet read, int[] vector, LinearVectors system) {
    Reading reading = new Reading(read, vector, system.evaluator.values, true);
    Value[] parameters = new Value[code.mentioned.length];
    for (int index = 0; index < parameters.length; index++) {
      Value value = reading.valueOf(system.parts.get(code.mentioned[index]));
      if (value == null) {
        return null;
      }
      parameters[index] = value;
    }
    return new Evaluation(code, reading, parameters, system);
  }

  /** Returns a frame for each value of the indices, or null if they cannot all be found. */
  @Nullable List<Value[]> list(CommandCode.Listing listing, Value[] frame) {
    List<Value[]> frames = new ArrayList<>();
    search(listing.indices(), frame, true, (solved, unused) -> frames.add(solved.clone()));
    for (Value[] solved : frames) {
      for (int place : listing.places()) {
        reading.isKnown(solved[place]);
      }
    }
    return reading.isStuck || !reading.needed.isEmpty() ? null : frames;
  }

  /** Returns the moves, with a doubt if there may be more. They count unless {@link #needsMore}. */
  List<Move> moves(CommandCode.Search search, Value[] frame) {
    List<Move> found = new ArrayList<>();
    // With symbols, a function may recurse where it would not with values.
    boolean mayGiveUp = !reading.unread.isEmpty();
    search(
        search.solutions(),
        frame,
        mayGiveUp,
        (solved, unused) -> add(search.results(), solved, found));
    if (reading.isStuck) {
      found.add(Move.DOUBT);
    }
    return found;
  }

  /** Returns whether more slots must be read before the moves are known. */
  boolean needsMore() {
    return !reading.needed.isEmpty() || (reading.isStuck && !reading.unread.isEmpty());
  }

  private void search(
      Solutions solutions, Value[] frame, boolean mayGiveUp, Solutions.Visitor visitor) {
    evaluator.fuel.need(code.height);
    System.arraycopy(parameters, 0, frame, 0, parameters.length);
    reading.needed.clear();
    reading.isStuck = false;
    Value end =
        mayGiveUp
            ? evaluator.fuel.attempt(() -> solutions.search(frame, evaluator, visitor))
            : solutions.search(frame, evaluator, visitor);
    if (end != Value.FALSE && (end == null || reading.isKnown(end))) {
      reading.isStuck = true;
    }
  }

  private void add(Code[] results, Value[] frame, List<Move> found) {
    reading.startMove();
    boolean wasStuck = reading.isStuck;
    reading.isStuck = false;
    List<Value> label = new ArrayList<>();
    for (int index = 0; index < results.length; index++) {
      Value result = evaluator.values.stored(results[index].value(frame, evaluator));
      if (index < code.written.length) {
        reading.write(system.parts.get(code.written[index]), result);
      } else if (reading.isKnown(result)) {
        label.add(result);
      }
    }
    system.hasMisfit |= reading.hasMisfit;
    if (!reading.isStuck) {
      found.add(new Move(reading.slots.toIntArray(), reading.written.toIntArray(), label));
    }
    reading.isStuck |= wasStuck;
  }
}
