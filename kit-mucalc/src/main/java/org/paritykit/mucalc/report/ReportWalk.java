package org.paritykit.mucalc.report;

import static org.paritykit.mucalc.report.CheckSection.NONE;

import com.google.common.base.Joiner;
import java.util.List;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.report.page.Figures;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.normal.Origin;

/**
 * Turns an explanation into the steps that a report's reader walks through, and adds the rest of
 * the evidence to the graph.
 */
public final class ReportWalk {
  /** A longer run is shown by its two ends, so that a stem and a loop fit the page together. */
  private static final int MOST_STEPS = 48;

  private static final int STEPS_AT_EACH_END = 20;
  private static final int MOST_STEPS_IN_REASON = 8;

  private final CheckSection section;
  private final StateNames names;
  private Claim latest;

  private ReportWalk(CheckSection section, Claim verdict, StateNames names) {
    this.names = names;
    this.section = section;
    latest = verdict;
  }

  public static CheckSection section(
      String title, Origin root, Explanation explanation, LtsRows evidence, StateNames names) {
    Claim verdict = explanation.verdict();
    CheckSection section = new CheckSection(title, verdict.holds(), verdict.subformula());
    if (names.hasComponents()) {
      section.hideNumbers();
    }
    ReportWalk walk = new ReportWalk(section, verdict, names);
    // Under a negation, the root's text has the opposite verdict, and is better left unmarked.
    int end = root.negated() ? root.start() : root.end();
    String text = "The formula " + outcome(verdict) + " in the initial state.";
    section.step(0, walk.state(verdict.state()), NONE, root.start(), end, text);
    walk.explanation(explanation);
    if (explanation instanceof Explanation.Tree) {
      walk.restOf(evidence);
    }
    return section;
  }

  private void explanation(Explanation explanation) {
    if (explanation instanceof Explanation.Trace trace) {
      section.summary("A shortest trace that shows why has " + steps(trace.steps()) + ".");
      run(0, trace.steps(), MOST_STEPS);
      reasons(0, trace.reasons());
    } else if (explanation instanceof Explanation.Lasso lasso) {
      lasso(lasso);
    } else if (explanation instanceof Explanation.Tree tree) {
      section.summary(
          "The proof covers "
              + Figures.count(tree.stateCount(), "state")
              + " and "
              + Figures.count(tree.transitionCount(), "transition")
              + ".");
      run(0, tree.stem(), MOST_STEPS);
      reasons(0, tree.reasons());
    }
  }

  private void lasso(Explanation.Lasso lasso) {
    section.summary(
        "A run that shows why has "
            + (lasso.stem().isEmpty() ? "" : steps(lasso.stem()) + ", and then ")
            + "a loop of "
            + steps(lasso.loop())
            + " that repeats for ever.");
    run(0, lasso.stem(), MOST_STEPS);
    Claim start = lasso.loop().isEmpty() ? lasso.fixpoint() : lasso.loop().get(0).claim();
    remark(0, start, "The loop starts here.");
    run(1, lasso.loop(), MOST_STEPS);
    Claim fixpoint = lasso.fixpoint();
    String why = fixpoint.holds() ? "may go on for ever, and does." : "must end, and never does.";
    String text = sentence(fixpoint) + " On this loop it " + why;
    section.step(0, state(start.state()), NONE, fixpoint.start(), fixpoint.end(), text);
  }

  private void run(int depth, List<TraceStep> steps, int most) {
    int end = Math.min(STEPS_AT_EACH_END, most / 2);
    for (int index = 0; index < steps.size(); index++) {
      if (steps.size() > most && index == end) {
        index = steps.size() - end;
        gap(depth, steps.get(end).source(), index - end, steps.get(index).claim());
      }
      step(depth, steps.get(index));
    }
  }

  private void gap(int depth, State from, int stepCount, Claim next) {
    int target = state(next.state());
    int gap = section.gap(state(from), stepCount, target);
    section.step(depth, target, gap, next.start(), next.end(), "");
  }

  private void step(int depth, TraceStep step) {
    reasons(depth + 1, step.asides());
    Claim claim = step.claim();
    int source = state(step.source());
    int target = state(step.target());
    int transition = section.transition(source, step.label(), target);
    boolean valuesChanged = !claim.values().isEmpty() && !claim.values().equals(latest.values());
    String text = valuesChanged ? "With " + values(claim) + "." : "";
    text = withLines(text, names.moves(step.source().id(), step.label(), step.target().id()));
    section.step(depth, target, transition, claim.start(), claim.end(), text);
    latest = claim;
  }

  private void reasons(int depth, List<Reason> reasons) {
    for (Reason reason : reasons) {
      run(depth, reason.steps(), MOST_STEPS_IN_REASON);
      Claim conclusion = reason.conclusion();
      boolean isDeadlock = reason.ground() == Reason.Ground.DEADLOCK;
      List<String> waits = isDeadlock ? names.components(conclusion.state().id(), true) : List.of();
      remark(depth, conclusion, withLines(sentence(conclusion) + ground(reason), waits));
      reasons(depth + 1, reason.cases());
    }
  }

  private static String withLines(String text, List<String> lines) {
    return (text + "\n" + String.join("\n", lines)).strip();
  }

  private void remark(int depth, Claim claim, String text) {
    section.step(depth, state(claim.state()), NONE, claim.start(), claim.end(), text);
    latest = claim;
  }

  private void restOf(LtsRows rows) {
    for (int state = 0; state < rows.stateCount && !section.isCut(); state++) {
      for (int at = rows.offsets[state]; at < rows.offsets[state + 1] && !section.isCut(); at++) {
        int source = state(rows, state);
        String label = rows.labelTexts.get(rows.labels[at]);
        section.transition(source, label, state(rows, rows.targets[at]));
      }
    }
  }

  private int state(LtsRows rows, int state) {
    String name = names.hasComponents() ? null : rows.names.name(state);
    return state(rows.names.id(state), name == null ? "" : name);
  }

  private int state(long id, String name) {
    return section.state(
        id, withLines(names.hasComponents() ? "" : name, names.components(id, false)));
  }

  private int state(State state) {
    return state(state.id(), state.name());
  }

  private static String ground(Reason reason) {
    int cases = reason.cases().size() + reason.omittedCases();
    return switch (reason.ground()) {
      case CONSTANT -> "";
      case DEADLOCK -> " The state has no transitions: a deadlock.";
      case NO_MATCH -> " No transition of the state matches.";
      case CASES ->
          " There are "
              + Figures.count(cases, "case")
              + (reason.omittedCases() == 0 ? "." : "; " + reason.cases().size() + " follow.");
      case REPEATED -> " The walk has been here before.";
      case ABRIDGED -> " The walk leaves out why.";
    };
  }

  private static String sentence(Claim claim) {
    return (claim.partway() ? "The rest of the marked part " : "The marked part ")
        + outcome(claim)
        + (claim.values().isEmpty() ? "." : ", with " + values(claim) + ".");
  }

  private static String outcome(Claim claim) {
    return claim.holds() ? "holds" : "fails";
  }

  private static String values(Claim claim) {
    return Joiner.on(", ").withKeyValueSeparator(" = ").join(claim.values());
  }

  private static String steps(List<TraceStep> steps) {
    return Figures.count(steps.size(), "step");
  }
}
