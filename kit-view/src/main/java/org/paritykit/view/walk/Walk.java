package org.paritykit.view.walk;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paritykit.lts.walk.Replay;
import org.paritykit.lts.walk.StepsByLabel;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.Move;
import org.paritykit.view.jobs.Json;
import org.paritykit.view.jobs.Problem;

/**
 * Answers questions about the states and runs of one model. The page keeps the history, so this
 * remembers nothing but the numbers of the states.
 */
public final class Walk {
  /** More are reached by a search. */
  private static final int MOST_STEPS_LISTED = 500;

  private static final int MOST_STEPS_OF_RUN = 100_000;

  final WalkState initial;
  private final StateNumbers numbers = new StateNumbers();

  public Walk(WalkState initial) {
    this.initial = initial;
    numbers.of(initial);
  }

  public long initial() {
    return numbers.of(initial);
  }

  /** Describes a state, with those of its steps that have all the words of a search. */
  public String state(long number, String search, Settings settings) {
    WalkState state = numbers.state(number);
    List<WalkStep> all = new ArrayList<>();
    List<Problem> errors = new ArrayList<>();
    try {
      all.addAll(state.steps());
    } catch (InputException | LimitException e) {
      errors.addAll(Problem.errors(e));
    }
    List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+"));
    List<Json> steps = new ArrayList<>();
    StepsByLabel known = new StepsByLabel();
    int matching = 0;
    for (WalkStep step : all) {
      settings.checkpoint("listing", matching, 0);
      if ((search.isBlank() || matches(step, words)) && matching++ < MOST_STEPS_LISTED) {
        steps.add(step(step, known));
      }
    }
    int matchCount = matching;
    return Json.object(
        json -> {
          json.writeNumberField("id", number);
          json.writeNumberField("stepCount", all.size());
          json.writeNumberField("matchCount", matchCount);
          Json.writeAll(json, "steps", steps, step -> step);
          ComponentsJson.write(json, state, all.isEmpty() && errors.isEmpty());
          Problem.writeAll(json, errors);
        });
  }

  private static boolean matches(WalkStep step, List<String> words) {
    StringBuilder text = new StringBuilder(step.label());
    for (Move move : step.moves()) {
      text.append(' ').append(move.before().name()).append(' ').append(move.action());
    }
    return words.stream().allMatch(text.toString().toLowerCase(Locale.ROOT)::contains);
  }

  /** Follows a trace from the initial state, as far as it goes. */
  public String follow(Trace trace, Settings settings) {
    if (trace.steps().size() > MOST_STEPS_OF_RUN) {
      throw new InputException(
          Location.of(""),
          String.format(
              Locale.ROOT,
              "the run has %,d steps, and the page shows at most %,d",
              trace.steps().size(),
              MOST_STEPS_OF_RUN),
          "Replay it with 'paritykit simulate --trace'.");
    }
    Replay replay = Replay.of(initial, trace, settings);
    List<WalkStep> steps = replay.run().steps();
    return Json.object(
        json -> {
          writeSteps(json, steps, settings);
          if (replay.run().loopStart().isPresent()) {
            json.writeNumberField("loopStart", replay.run().loopStart().getAsInt());
          }
          if (!replay.isComplete()) {
            json.writeStringField("stuckAt", trace.steps().get(steps.size()).label());
          }
        });
  }

  /** Returns a run through some states, each of which is one step from the one before. */
  public String through(List<Integer> states, Settings settings) {
    List<WalkStep> steps = new ArrayList<>();
    for (int next = 1; next < states.size(); next++) {
      settings.checkpoint("following", next, states.size());
      WalkState target = numbers.state(states.get(next));
      steps.add(
          numbers.state(states.get(next - 1)).steps().stream()
              .filter(step -> step.target().equals(target))
              .findFirst()
              .orElseThrow(
                  () -> new InputException(Location.of(""), "no step leads to that state", "")));
    }
    return Json.object(json -> writeSteps(json, steps, settings));
  }

  /** Explores the model breadth first, as far as a picture can show it. */
  public String graph(Settings settings) {
    return Json.object(new GraphJson(initial, numbers, settings));
  }

  /** Does the same for another model, such as a reduced one. */
  public static String graphOf(Lts model, Settings settings) {
    return Json.object(new GraphJson(WalkState.initial(model), new StateNumbers(), settings));
  }

  private void writeSteps(JsonGenerator json, List<WalkStep> steps, Settings settings)
      throws IOException {
    StepsByLabel known = new StepsByLabel();
    Json.writeAll(
        json,
        "steps",
        steps,
        step -> {
          settings.checkpoint("following", 0, 0);
          return step(step, known);
        });
  }

  /** Its alternative tells it from other steps with its label: from 1, or 0 if there are none. */
  Json step(WalkStep step, StepsByLabel known) {
    return json -> {
      json.writeStringField("label", step.label());
      List<WalkStep> alike = known.of(step.source(), step.label());
      json.writeNumberField("alternative", alike.size() == 1 ? 0 : alike.indexOf(step) + 1);
      json.writeNumberField("to", numbers.of(step.target()));
      Json.writeAll(json, "moves", step.moves(), ComponentsJson::move);
    };
  }
}
