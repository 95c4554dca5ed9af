package org.paritykit.lts.explain;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.transitions.StateNames;

/** Writes a story out: the difference, how one model gets there, and where the other is then. */
public final class StoryText {
  private static final int MOST_STEPS = 30;
  private static final int MOST_OFFERS = 8;

  private final Story story;
  private final List<String> lines;

  private StoryText(Story story) {
    this.story = story;
    this.lines = new ArrayList<>(Claims.of(story));
  }

  public static String of(Story story) {
    StoryText text = new StoryText(story);
    if (story.run != null) {
      text.addSteps(story.run);
      text.addState(
          story.run, story.run.length() == 0 ? "The " + story.who() + " starts" : "It is then");
    }
    if (story.otherRun != null) {
      text.addState(
          story.otherRun,
          "The "
              + story.whoElse()
              + (story.trace.isEmpty() ? " can be" : ", after the same trace, can be"));
    }
    return String.join("\n", text.lines) + "\n";
  }

  private void addSteps(Run run) {
    if (run.length() == 0) {
      return;
    }
    lines.add(
        "The "
            + story.who()
            + (run.isInQuotient() ? ", reduced," : "")
            + " gets there in "
            + run.length()
            + (run.length() == 1 ? " step:" : " steps:"));
    for (int index = 0; index < run.length(); index++) {
      if (index == MOST_STEPS / 3 && run.length() > MOST_STEPS + 1) {
        lines.add("  (" + (run.length() - MOST_STEPS) + " more steps)");
        index += run.length() - MOST_STEPS;
      }
      String target = hasNumbers(run) ? ", to state " + run.names().id(run.state(index + 1)) : "";
      lines.add("  " + (index + 1) + ". " + run.label(run.transition(index)) + target);
      for (String move : run.moves(index)) {
        lines.add("       " + move);
      }
    }
  }

  /** Tells whether the user knows the states by their numbers. */
  private static boolean hasNumbers(Run run) {
    return !run.isInQuotient() && !run.names().hasComponents();
  }

  private void addState(Run run, String start) {
    int state = run.state(run.length());
    StateNames names = run.names();
    String where = "in a state";
    if (hasNumbers(run)) {
      String name = names.name(state);
      where = "in state " + names.id(state) + (name == null ? "," : " (" + name + "),");
    }
    List<String> components = names.components(names.id(state), true);
    lines.add(
        start
            + " "
            + where
            + " where it can do "
            + offers(run, state)
            + (components.isEmpty() ? "." : ":"));
    for (String component : components) {
      lines.add("    " + component);
    }
  }

  private String offers(Run run, int state) {
    int[] actions = run.steps.offers(state);
    List<String> texts = new ArrayList<>();
    for (int index = 0; index < Math.min(actions.length, MOST_OFFERS); index++) {
      texts.add(story.alphabet.text(actions[index]));
    }
    if (actions.length > MOST_OFFERS) {
      texts.add((actions.length - MOST_OFFERS) + " more");
    }
    return texts.isEmpty() ? "nothing" : String.join(" or ", texts);
  }
}
