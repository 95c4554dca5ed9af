package org.paritykit.mucalc.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.LabelList;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;

/** Writes a reason as a sentence of a few clauses, and its cases as indented lines below it. */
final class ReasonText {
  private static final int LONGEST_FIRST_QUOTE = 200;
  private static final int LONGEST_QUOTE = 50;
  private static final int MOST_STEPS = 8;

  /** A clause that would end past this column starts a new line. */
  private static final int LINE_WIDTH = 110;

  private static final int MOST_LINES = 40;
  private static final int LONGEST_LINE = 400;

  private final StringBuilder text;
  private final StateNames names;
  private final @Nullable Model model;

  ReasonText(StringBuilder text, StateNames names, @Nullable Model model) {
    this.model = model;
    this.text = text;
    this.names = names;
  }

  /** Writes what a model says of its components. */
  void lines(String indent, List<?> lines) {
    for (Object line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
      text.append(indent).append(Phrases.abridge(line.toString(), LONGEST_LINE)).append('\n');
    }
    if (lines.size() > MOST_LINES) {
      text.append(indent).append("and ").append(lines.size() - MOST_LINES).append(" more\n");
    }
  }

  /** Writes where the components of a state are, and what it can do. */
  void situation(State state) {
    lines("    ", names.components(state.id(), true));
    if (model != null) {
      Set<String> labels = model.labelsFromId(state.id());
      String where = names.hasComponents() ? "there" : "in " + Phrases.state(state);
      String possible = labels.isEmpty() ? "nothing (a deadlock)" : LabelList.of(labels);
      lines("", List.of("Possible " + where + ": " + possible));
    }
  }

  /** Writes a reason on its own, after some words that lead up to it. */
  void append(String indent, String opening, Reason reason) {
    append(indent, opening, reason, null);
  }

  private void append(String indent, String opening, Reason reason, @Nullable Claim parent) {
    int longest = indent.isEmpty() ? LONGEST_FIRST_QUOTE : LONGEST_QUOTE;
    List<String> clauses =
        reason.steps().isEmpty()
            ? withoutSteps(reason, longest)
            : withSteps(reason, parent, longest);
    int lineStart = text.length();
    text.append(indent).append(opening).append(clauses.get(0));
    for (String clause : clauses.subList(1, clauses.size())) {
      if (text.length() - lineStart + clause.length() >= LINE_WIDTH) {
        lineStart = text.append('\n').length();
        text.append(indent).append("   ");
      }
      text.append(' ').append(clause);
    }
    String ground = ground(reason);
    boolean needsStop = indent.isEmpty() && !ground.endsWith(".") && !ground.endsWith(":");
    text.append(ground).append(needsStop ? ".\n" : "\n");
    if (reason.ground() == Reason.Ground.DEADLOCK) {
      lines(indent + "    ", names.components(reason.conclusion().state().id(), true));
    } else if (indent.isEmpty() && reason.ground() == Reason.Ground.NO_MATCH) {
      situation(reason.conclusion().state());
    }
    for (Reason each : reason.cases()) {
      append(indent + "  ", "- ", each, reason.conclusion());
    }
    if (reason.omittedCases() > 0) {
      text.append(indent).append("  - and ");
      text.append(Phrases.count(reason.omittedCases(), "more case")).append('\n');
    }
  }

  private static List<String> withoutSteps(Reason reason, int longest) {
    Claim claim = reason.claim();
    Claim conclusion = reason.conclusion();
    if (Phrases.endsInLiteral(reason)) {
      return List.of(Phrases.claim(claim, longest));
    }
    if (claim.holds() == conclusion.holds() && claim.values().equals(conclusion.values())) {
      return List.of(Phrases.claim(conclusion, longest));
    }
    return List.of(
        Phrases.claim(claim, LONGEST_QUOTE) + ",", "since " + Phrases.claim(conclusion, longest));
  }

  private List<String> withSteps(Reason reason, @Nullable Claim parent, int longest) {
    List<String> clauses = new ArrayList<>();
    boolean goesOn = parent != null && Phrases.sameSubject(parent, reason.claim());
    if (!goesOn) {
      clauses.add(Phrases.claim(reason.claim(), longest) + ":");
    }
    List<TraceStep> steps = reason.steps();
    int own = stepsOfFirstModality(steps);
    if (own < steps.size()) {
      clauses.add(run(steps.subList(0, own)) + ",");
      clauses.add("where " + Phrases.claim(steps.get(own).claim(), LONGEST_QUOTE) + ":");
    }
    String lastRun = run(own < steps.size() ? steps.subList(own, steps.size()) : steps);
    if (Phrases.endsInLiteral(reason)) {
      clauses.add(lastRun);
      return clauses;
    }
    Claim conclusion = reason.conclusion();
    clauses.add(lastRun + ",");
    if (goesOn && own == steps.size() && Phrases.sameSubject(reason.claim(), conclusion)) {
      clauses.add(
          (conclusion.partway() ? "where the rest of it" : "where it")
              + (conclusion.holds() ? " holds too" : " fails too"));
    } else {
      clauses.add("where " + Phrases.claim(conclusion, LONGEST_QUOTE));
    }
    return clauses;
  }

  private static int stepsOfFirstModality(List<TraceStep> steps) {
    int count = 1;
    while (count < steps.size()
        && Phrases.sameSubject(steps.get(0).claim(), steps.get(count).claim())) {
      count++;
    }
    return count;
  }

  private String run(List<TraceStep> steps) {
    boolean hasNumbers = !names.hasComponents();
    StringBuilder run =
        new StringBuilder(hasNumbers ? Long.toString(steps.get(0).source().id()) : "after");
    int skipped = steps.size() <= MOST_STEPS ? 0 : steps.size() - MOST_STEPS / 2;
    for (int index = 0; index < steps.size(); index++) {
      if (skipped > 0 && index == MOST_STEPS / 4) {
        index += skipped;
        run.append(" ... ").append(skipped).append(" steps ...");
        run.append(hasNumbers ? " " + steps.get(index).source().id() : "");
      }
      TraceStep step = steps.get(index);
      run.append(
          hasNumbers ? Phrases.arrow(step) : (index == 0 ? " " : " . ") + Phrases.label(step));
    }
    return run.toString();
  }

  private static String ground(Reason reason) {
    return switch (reason.ground()) {
      case CONSTANT -> "";
      case DEADLOCK -> ": the state has no transitions (a deadlock)";
      case NO_MATCH -> ": no transition of the state matches";
      case CASES -> ":";
      case REPEATED -> " (see above)";
      case ABRIDGED -> " ...";
    };
  }
}
