package org.paritykit.mucalc.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.report.page.Section;

/**
 * A formula's verdict, with its evidence as a graph and a walk through that graph.
 *
 * <p>Add what matters most first. What no longer fits is dropped, and the page says so: a method
 * that would return a number then returns {@link #NONE}, which every method accepts.
 */
public final class CheckSection extends Section {
  /** No state, or no transition. */
  public static final int NONE = -1;

  private static final int MAX_STATES = 70;
  private static final int MAX_TRANSITIONS = 150;
  private static final int MAX_STEPS = 2000;

  /** Characters in what is said of one state or step, which may be a line for each component. */
  private static final int MAX_LINES = 4_000;

  private static final int MAX_FORMULA = 100_000;

  private record Transition(int from, String label, int to, boolean gap) {}

  private final boolean holds;
  private final String formula;
  private final Map<Long, Integer> states = new LinkedHashMap<>();
  private final List<String> stateNames = new ArrayList<>();
  private final Map<Transition, Integer> transitions = new LinkedHashMap<>();
  private final List<WalkStep> steps = new ArrayList<>();
  private final BitSet statesWithMore = new BitSet();
  private boolean cut;
  private boolean showsNumbers = true;

  /** Starts a section. The spans of its steps are indices into {@code formula}. */
  public CheckSection(String title, boolean holds, String formula) {
    super("check", title);
    this.holds = holds;
    this.formula = formula;
  }

  /**
   * Adds a state unless it is there, and returns its number. The first is the initial state.
   *
   * @param id the model's own number for it
   * @param name what else the model says about it, or empty
   */
  public int state(long id, String name) {
    int state = number(states, id, MAX_STATES);
    if (state == stateNames.size()) {
      stateNames.add(name);
    }
    return state;
  }

  /** Returns the number of a state, or {@link #NONE} if it has not been added. */
  int find(long id) {
    return states.getOrDefault(id, NONE);
  }

  boolean hasTransition(int from, String label, int to) {
    return transitions.containsKey(new Transition(from, label, to, false));
  }

  /** Marks a state that has transitions which are not drawn, lest it look like a deadlock. */
  void markMore(int state) {
    statesWithMore.set(state);
  }

  /** Leaves the states' numbers off the page, for a model whose author has never seen them. */
  void hideNumbers() {
    showsNumbers = false;
  }

  /** Adds a transition between added states unless it is there, and returns its number. */
  public int transition(int from, String label, int to) {
    return add(new Transition(from, label, to, false));
  }

  /** Adds a dashed arrow that stands for the many steps in the middle of a long path. */
  public int gap(int from, long stepCount, int to) {
    return add(new Transition(from, Figures.count(stepCount, "step"), to, true));
  }

  /**
   * Adds a step to the walk, and returns it.
   *
   * @param depth how far to indent it: 0 in a trace, more in a tree's branches
   * @param state where the walk is after the step
   * @param transition the transition or gap that led there, or {@link #NONE}
   * @param start where the active subformula starts in the formula
   * @param end the index after its last character
   * @param text a sentence on the step; its label and state are shown anyway
   */
  public WalkStep step(int depth, int state, int transition, int start, int end, String text) {
    WalkStep step = new WalkStep(depth, state, transition, start, end, text);
    if (state == NONE || steps.size() == MAX_STEPS) {
      cut = true;
    } else {
      steps.add(step);
    }
    return step;
  }

  int stepCount() {
    return steps.size();
  }

  /** Tells whether a picture has room for so many states and transitions. */
  static boolean fits(int stateCount, int transitionCount) {
    return stateCount <= MAX_STATES && transitionCount <= MAX_TRANSITIONS;
  }

  /** Tells whether something has been dropped, so that a caller with more to add can stop. */
  public boolean isCut() {
    return cut;
  }

  private int add(Transition transition) {
    boolean dropped = transition.from() == NONE || transition.to() == NONE;
    return dropped ? NONE : number(transitions, transition, MAX_TRANSITIONS);
  }

  private <T> int number(Map<T, Integer> numbers, T key, int bound) {
    if (numbers.size() < bound) {
      numbers.putIfAbsent(key, numbers.size());
    }
    int number = numbers.getOrDefault(key, NONE);
    cut |= number == NONE;
    return number;
  }

  @Override
  protected InputStream script() {
    return CheckSection.class.getResourceAsStream("check.js");
  }

  @Override
  protected List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (cut) {
      omissions.add(
          "The evidence is too large to draw. This is a part of it: "
              + Figures.count(states.size(), "state")
              + " and "
              + Figures.count(transitions.size(), "transition")
              + ".");
    }
    if (formula.length() > MAX_FORMULA) {
      omissions.add("Only the start of the formula is shown.");
    }
    return omissions;
  }

  @Override
  protected void writeContent(JsonGenerator json) throws IOException {
    json.writeNumberField("winner", holds ? 0 : 1);
    json.writeStringField("formula", abridge(formula, MAX_FORMULA));
    writeStates(json);
    writeTransitions(json);
    writeSteps(json);
  }

  private void writeStates(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("nodes");
    for (Map.Entry<Long, Integer> state : states.entrySet()) {
      json.writeStartObject();
      writeState(json, state.getKey(), stateNames.get(state.getValue()));
      json.writeBooleanField("more", statesWithMore.get(state.getValue()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeState(JsonGenerator json, long id, String detail) throws IOException {
    json.writeStringField("label", showsNumbers ? Long.toString(id) : "");
    json.writeStringField("detail", abridge(detail, MAX_LINES));
  }

  private void writeTransitions(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("edges");
    for (Transition transition : transitions.keySet()) {
      json.writeStartObject();
      json.writeNumberField("from", transition.from());
      json.writeNumberField("to", transition.to());
      writeText(json, "label", transition.label());
      json.writeBooleanField("gap", transition.gap());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeSteps(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("steps");
    for (WalkStep step : steps) {
      json.writeStartObject();
      json.writeNumberField("depth", step.depth);
      json.writeNumberField("node", step.state);
      json.writeNumberField("edge", step.transition);
      json.writeNumberField("start", step.start);
      json.writeNumberField("end", step.end);
      json.writeStringField("text", abridge(step.text, MAX_LINES));
      json.writeStringField("heading", step.heading);
      json.writeNumberField("number", step.number);
      json.writeBooleanField("side", step.isSideCondition);
      json.writeBooleanField("skip", step.isSkip);
      WalkStep.Undrawn undrawn = step.undrawn;
      if (undrawn != null) {
        json.writeObjectFieldStart("undrawn");
        writeState(json, undrawn.id(), undrawn.detail());
        if (undrawn.label() != null) {
          writeText(json, "action", undrawn.label());
        }
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
