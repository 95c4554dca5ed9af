package org.paritykit.view.walk;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.walk.StepsByLabel;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.play.Position;
import org.paritykit.view.jobs.Json;

/**
 * A play against a proof. The proof moves in the copy of the model that was checked, and each of
 * its steps is taken again in the walk, so that the page can show where the play is.
 */
public final class Play {
  private static final int MOST_REPLIES_AT_ONCE = 1_000;
  private static final int MOST_MOVES_LISTED = 5_000;

  /** A position, with the state that it has in the walk, and the step that has led there. */
  private record Place(int number, Position position, WalkState state, @Nullable WalkStep step) {}

  private final Walk walk;
  private final String formula;
  private final List<Place> places = new ArrayList<>();
  private final Map<Place, List<Place>> successors = new HashMap<>();
  private final StepsByLabel known = new StepsByLabel();

  public Play(CheckResult result, Walk walk) {
    this.walk = walk;
    this.formula = result.formula().text();
    places.add(new Place(0, result.play(), walk.initial, null));
  }

  /**
   * Describes a position, and those that the proof's replies lead to from there, up to the
   * doubter's next turn. The first position has the number 0.
   */
  public synchronized String from(int number, Settings settings) {
    if (number >= places.size()) {
      throw new InputException(Location.of(""), "the play has no position " + number, "");
    }
    Place last = places.get(number);
    List<Place> line = new ArrayList<>(List.of(last));
    while (line.size() <= MOST_REPLIES_AT_ONCE
        && !last.position.isDoubtersTurn()
        && !next(last, settings).isEmpty()) {
      last = next(last, settings).get(0);
      line.add(last);
    }
    return Json.object(
        json -> {
          json.writeStringField("formula", formula);
          Json.writeAll(json, "positions", line, place -> position(place, settings));
        });
  }

  private List<Place> next(Place place, Settings settings) {
    List<Place> next = successors.get(place);
    if (next == null) {
      next = new ArrayList<>();
      for (Position position : Iterables.limit(place.position.next(), MOST_MOVES_LISTED)) {
        settings.checkpoint("playing", places.size(), 0);
        WalkStep step = position.step().map(checked -> sameStep(place.state, checked)).orElse(null);
        next.add(
            new Place(places.size(), position, step == null ? place.state : step.target(), step));
        places.add(next.get(next.size() - 1));
      }
      successors.put(place, next);
    }
    return next;
  }

  /** Two copies of a model list their steps in the same order. */
  private WalkStep sameStep(WalkState state, WalkStep checked) {
    int alternative = known.of(checked.source(), checked.label()).indexOf(checked);
    return known.of(state, checked.label()).get(alternative);
  }

  private Json position(Place place, Settings settings) {
    return json -> {
      Position position = place.position;
      Claim claim = position.claim();
      move(place).writeFields(json);
      json.writeStringField("sentence", position.sentence());
      json.writeNumberField("start", claim.start());
      json.writeNumberField("end", claim.end());
      json.writeBooleanField("isYourTurn", position.isDoubtersTurn());
      if (position.repeated().isPresent()) {
        json.writeNumberField("repeats", position.repeated().get().length());
      }
      json.writeNumberField("moveCount", position.next().size());
      Json.writeAll(json, "moves", next(place, settings), this::move);
    };
  }

  private Json move(Place place) {
    return json -> {
      json.writeNumberField("number", place.number);
      json.writeStringField("move", place.number == 0 ? "" : place.position.move());
      if (place.step != null) {
        json.writeObjectFieldStart("step");
        walk.step(place.step, known).writeFields(json);
        json.writeEndObject();
      }
    };
  }
}
