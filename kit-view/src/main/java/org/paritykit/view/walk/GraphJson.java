package org.paritykit.view.walk;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.view.jobs.Json;
import org.paritykit.view.jobs.Problem;

/**
 * The states nearest to the initial one, as many as a picture can show, in breadth-first order. The
 * first of them are explored; the rest, if any, have steps that are left out.
 */
final class GraphJson implements Json {
  private static final int MOST_STATES = 5_000;
  private static final int MOST_TRANSITIONS = 40_000;
  private static final int LONGEST_LABEL = 300;

  private final StateNumbers numbers;
  private final Numbering<WalkState> states = new Numbering<>();
  private final Numbering<String> labels = new Numbering<>();

  /** The source, label and target of each. */
  private final IntList transitions = new IntArrayList();

  private final List<Problem> errors = new ArrayList<>();
  private int explored;

  GraphJson(WalkState initial, StateNumbers numbers, Settings settings) {
    this.numbers = numbers;
    states.add(initial);
    try {
      while (explored < states.objects().size() && add(states.objects().get(explored).steps())) {
        settings.checkpoint("exploring", ++explored, 0);
      }
    } catch (InputException | LimitException e) {
      errors.addAll(Problem.errors(e));
    }
  }

  /** Adds as many steps of the next state as there is room for, and tells whether that was all. */
  private boolean add(List<WalkStep> steps) {
    for (WalkStep step : steps) {
      boolean isFull = states.objects().size() == MOST_STATES && states.find(step.target()) < 0;
      if (isFull || transitions.size() == 3 * MOST_TRANSITIONS) {
        return false;
      }
      transitions.add(explored);
      transitions.add(labels.add(step.label()));
      transitions.add(states.add(step.target()));
    }
    return true;
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("states");
    for (WalkState state : states.objects()) {
      json.writeNumber(numbers.of(state));
    }
    json.writeEndArray();
    json.writeNumberField("explored", explored);
    json.writeFieldName("transitions");
    json.writeArray(transitions.toIntArray(), 0, transitions.size());
    List<String> all = labels.objects();
    Json.writeTexts(
        json, "labels", Lists.transform(all, label -> Ascii.truncate(label, LONGEST_LABEL, "…")));
    Json.writeTexts(json, "actions", Labels.namesIn(all));
    Problem.writeAll(json, errors);
  }
}
