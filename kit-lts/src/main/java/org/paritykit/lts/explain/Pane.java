package org.paritykit.lts.explain;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.graph.Numbering;

/** The part of a model that a page draws: the last steps of a run, and the states around them. */
final class Pane {
  private static final int MORE_STATES = 12;
  private static final int MORE_TRANSITIONS = 30;

  private final Run run;
  private final Numbering<Integer> states = new Numbering<>();
  private final Numbering<Integer> transitions = new Numbering<>();
  private final IntArrayList sources = new IntArrayList();

  /** Takes how many steps of the run are left out. */
  Pane(Run run, int skipped) {
    this.run = run;
    states.add(run.state(skipped));
    for (int index = skipped; index < run.length(); index++) {
      add(run.state(index), run.transition(index));
    }
    int mostStates = states.objects().size() + MORE_STATES;
    int mostTransitions = sources.size() + MORE_TRANSITIONS;
    // What the run's last state can do comes first.
    addAround(run.state(run.length()), mostStates, mostTransitions);
    for (int next = 0; next < states.objects().size(); next++) {
      addAround(states.objects().get(next), mostStates, mostTransitions);
    }
  }

  private void addAround(int state, int mostStates, int mostTransitions) {
    if (!run.isExplored(state)) {
      return;
    }
    for (int step = run.steps.first(state);
        step < run.steps.end(state) && sources.size() < mostTransitions;
        step++) {
      if (states.objects().size() < mostStates
          || states.find(run.steps.target(step)) != Numbering.NONE) {
        add(state, step);
      }
    }
  }

  private void add(int source, int transition) {
    if (transitions.add(transition) == sources.size()) {
      sources.add(states.add(source));
      states.add(run.steps.target(transition));
    }
  }

  /** Writes where the run is after so many steps, and how it got there if it has just moved. */
  void writePlace(JsonGenerator json, int count, boolean hasMoved) throws IOException {
    json.writeStartObject();
    json.writeNumberField("node", states.find(run.state(count)));
    json.writeNumberField("edge", hasMoved ? transitions.find(run.transition(count - 1)) : -1);
    json.writeStringField(
        "moves",
        hasMoved ? ComparisonSection.abridged(String.join("\n", run.moves(count - 1))) : "");
    json.writeEndObject();
  }

  void write(JsonGenerator json, String name) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name + (run.isInQuotient() ? ", reduced" : ""));
    json.writeArrayFieldStart("nodes");
    for (int state : states.objects()) {
      writeState(json, state);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (int edge = 0; edge < sources.size(); edge++) {
      int transition = transitions.objects().get(edge);
      json.writeStartObject();
      json.writeNumberField("from", sources.getInt(edge));
      json.writeNumberField("to", states.find(run.steps.target(transition)));
      json.writeStringField("label", ComparisonSection.abridged(run.label(transition)));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeState(JsonGenerator json, int state) throws IOException {
    StateNames names = run.names();
    String detail =
        names.hasComponents()
            ? String.join("\n", names.components(names.id(state), false))
            : names.name(state);
    json.writeStartObject();
    json.writeStringField("label", Long.toString(names.id(state)));
    json.writeStringField("detail", ComparisonSection.abridged(requireNonNullElse(detail, "")));
    json.writeBooleanField("more", !run.isExplored(state) || !isDrawnInFull(state));
    json.writeEndObject();
  }

  private boolean isDrawnInFull(int state) {
    for (int step = run.steps.first(state); step < run.steps.end(state); step++) {
      if (transitions.find(step) == Numbering.NONE) {
        return false;
      }
    }
    return true;
  }
}
