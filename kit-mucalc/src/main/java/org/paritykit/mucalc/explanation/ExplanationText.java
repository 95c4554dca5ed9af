package org.paritykit.mucalc.explanation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.mucalc.product.JudgedLoop;
import org.paritykit.mucalc.product.UnlistedProof;
import org.paritykit.mucalc.product.UnminimisedSteps;

/**
 * Writes an explanation for a person: one step a line, beside the part of the formula it serves.
 */
final class ExplanationText {
  private static final int MOST_STEPS = 200;
  private static final int STEPS_AT_EACH_END = 25;
  private static final int MOST_ASIDES = 12;
  private static final int MOST_ASIDES_OF_STEP = 3;
  private static final int WIDEST_COLUMN = 44;
  private static final int LONGEST_MARGIN_QUOTE = 70;
  private static final int LONGEST_QUOTE = 200;

  private final StringBuilder text = new StringBuilder();
  private int idWidth = 1;
  private int columnWidth;
  private int asideCount;
  private @Nullable Claim quoted;

  private final StateNames names;
  private final ReasonText reasonText;
  private int stepCount;

  private ExplanationText(@Nullable Model model) {
    this.names = model == null ? StateNames.NONE : model.names();
    this.reasonText = new ReasonText(text, names, model);
  }

  static String stepsAndEnd(Explanation.Trace trace, Model model) {
    ExplanationText writer = new ExplanationText(model);
    List<TraceStep> steps = trace.steps();
    State end = steps.isEmpty() ? trace.verdict().state() : steps.get(steps.size() - 1).target();
    writer.quoted = steps.isEmpty() ? null : steps.get(0).claim();
    writer.measure(steps);
    writer.steps(steps);
    if (writer.names.hasComponents()) {
      writer.text.append("There, these run:\n");
    }
    writer.reasonText.situation(end);
    return writer.text.toString();
  }

  static String of(Explanation explanation, @Nullable Model model) {
    ExplanationText writer = new ExplanationText(model);
    StateNames names = writer.names;
    Claim verdict = explanation.verdict();
    writer.text.append("The formula ").append(verdict.holds() ? "holds" : "fails");
    if (names.hasComponents()) {
      writer.text.append(" at the start, where these run:\n");
      writer.reasonText.lines("  ", names.components(verdict.state().id(), false));
    } else {
      writer.text.append(" in ").append(Phrases.state(verdict.state())).append('.');
    }
    if (explanation instanceof Explanation.Trace trace) {
      writer.trace(trace);
    } else if (explanation instanceof Explanation.Lasso lasso) {
      writer.lasso(lasso);
    } else if (explanation instanceof Explanation.Tree tree) {
      writer.tree(tree);
    }
    return writer.text.toString();
  }

  private void trace(Explanation.Trace trace) {
    List<TraceStep> steps = trace.steps();
    if (!steps.isEmpty()) {
      sentence(trace.isShortest() ? "A shortest trace" : "A trace").append(" that shows why has ");
      text.append(Phrases.count(steps.size(), "step"));
      text.append(trace.isShortest() ? ":" : " (" + UnminimisedSteps.ADVICE + "):");
    }
    endLine();
    measure(steps);
    steps(steps);
    reasons(trace.reasons(), !steps.isEmpty());
  }

  private void lasso(Explanation.Lasso lasso) {
    measure(lasso.stem());
    measure(lasso.loop());
    if (!lasso.stem().isEmpty()) {
      sentence("A run that shows why starts with ");
      text.append(Phrases.count(lasso.stem().size(), "step")).append(":\n");
      steps(lasso.stem());
    }
    if (lasso.loop().isEmpty()) {
      endLine();
      text.append(where(lasso.fixpoint().state()));
      text.append(Phrases.claim(lasso.fixpoint(), LONGEST_QUOTE));
      text.append(": it comes back to itself without a step.\n");
      return;
    }
    sentence(lasso.stem().isEmpty() ? "A run that shows why" : "and then");
    text.append(" repeats a loop of ").append(Phrases.count(lasso.loop().size(), "step"));
    text.append(" for ever:\n");
    quoted = null;
    steps(lasso.loop());
    if (lasso.loop() instanceof JudgedLoop<?> loop) {
      text.append(loop.sentence()).append('\n');
      if (!loop.isFair()) {
        return;
      }
    }
    text.append("On this loop, ").append(Phrases.claim(lasso.fixpoint(), LONGEST_QUOTE));
    text.append(
        lasso.fixpoint().holds()
            ? ": it may go on for ever, and does.\n"
            : ": it must come to an end, and never does.\n");
  }

  private void tree(Explanation.Tree tree) {
    if (tree.stem() instanceof UnlistedProof<?> proof) {
      sentence(proof.sentence()).append('\n');
      return;
    }
    sentence("The proof covers ").append(Phrases.count(tree.stateCount(), "state"));
    text.append(" and ").append(Phrases.count(tree.transitionCount(), "transition"));
    if (tree.stem().isEmpty()) {
      text.append(".\n");
    } else {
      text.append(", and branches after ").append(Phrases.count(tree.stem().size(), "step"));
      text.append(":\n");
    }
    measure(tree.stem());
    steps(tree.stem());
    reasons(tree.reasons(), false);
  }

  private void reasons(List<Reason> reasons, boolean afterTrace) {
    for (Reason reason : reasons) {
      boolean saysNothing =
          Phrases.endsInLiteral(reason)
              && reason.steps().isEmpty()
              && Phrases.sameSubject(reason.claim(), reason.conclusion());
      if (!afterTrace || !saysNothing) {
        reasonText.append("", where(reason.claim().state()), reason);
      }
    }
  }

  private boolean isInLine() {
    return text.charAt(text.length() - 1) != '\n';
  }

  private StringBuilder sentence(String start) {
    return text.append(isInLine() ? " " : "").append(start);
  }

  private void endLine() {
    text.append(isInLine() ? "\n" : "");
  }

  private String where(State state) {
    return names.hasComponents() ? "There, " : "In " + Phrases.state(state) + ", ";
  }

  private void measure(List<TraceStep> steps) {
    for (TraceStep step : shown(steps)) {
      long number = names.hasComponents() ? stepCount + steps.size() : step.source().id();
      idWidth = Math.max(idWidth, Long.toString(number).length());
      columnWidth = Math.max(columnWidth, Math.min(WIDEST_COLUMN, move(step).length()));
    }
  }

  private void steps(List<TraceStep> steps) {
    List<TraceStep> shown = shown(steps);
    for (int index = 0; index < shown.size(); index++) {
      if (shown.size() < steps.size() && index == STEPS_AT_EACH_END) {
        text.append("  ... ").append(steps.size() - shown.size());
        text.append(" more steps, which the evidence has ...\n");
        stepCount += steps.size() - shown.size();
        quoted = null;
      }
      step(shown.get(index));
    }
  }

  private void step(TraceStep step) {
    stepCount++;
    String source = Long.toString(names.hasComponents() ? stepCount : step.source().id());
    asides(step);
    String move = move(step);
    text.append(" ".repeat(2 + idWidth - source.length())).append(source).append(move);
    if (quoted == null || !Phrases.sameSubject(quoted, step.claim())) {
      quoted = step.claim();
      text.append(" ".repeat(Math.max(0, columnWidth - move.length()) + 4));
      text.append(Phrases.subformula(quoted, LONGEST_MARGIN_QUOTE)).append(Phrases.values(quoted));
    }
    text.append('\n');
    reasonText.lines(
        " ".repeat(idWidth + 6), names.moves(step.source().id(), step.label(), step.target().id()));
  }

  private void asides(TraceStep step) {
    String indent = " ".repeat(idWidth + 3);
    int here = 0;
    for (Reason aside : step.asides()) {
      if (asideCount > MOST_ASIDES || isShownBy(aside, step)) {
        continue;
      }
      if (asideCount++ == MOST_ASIDES || here++ == MOST_ASIDES_OF_STEP) {
        text.append(indent).append("(further side conditions are left out from here on)\n");
        asideCount = MOST_ASIDES + 1;
      } else {
        String where = names.hasComponents() ? "here, " : "in state " + step.source().id() + ", ";
        reasonText.append(indent, where, aside);
      }
    }
  }

  /** Tells whether an aside says no more than that the step itself can be taken. */
  private static boolean isShownBy(Reason aside, TraceStep step) {
    return Phrases.endsInLiteral(aside)
        && aside.steps().size() == 1
        && aside.steps().get(0).label().equals(step.label());
  }

  private String move(TraceStep step) {
    return names.hasComponents()
        ? ". " + Phrases.label(step)
        : Phrases.arrow(step) + Phrases.name(step.target());
  }

  private static List<TraceStep> shown(List<TraceStep> steps) {
    if (steps.size() <= MOST_STEPS) {
      return steps;
    }
    List<TraceStep> ends = new ArrayList<>(steps.subList(0, STEPS_AT_EACH_END));
    ends.addAll(steps.subList(steps.size() - STEPS_AT_EACH_END, steps.size()));
    return ends;
  }
}
