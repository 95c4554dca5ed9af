package org.paritykit.mucalc.report;

import static org.paritykit.mucalc.report.CheckSection.NONE;
import static org.paritykit.mucalc.report.Gap.NO_GAP;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.LabelList;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.report.page.Figures;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.scenario.StuckScenario;

/**
 * Turns an explanation into the list that a report's reader walks through. The list has every step
 * that the explanation's text has, even where the picture has a gap.
 */
public final class ReportWalk {
  private static final int MOST_LISTED = 200;
  private static final int LISTED_OF_LONGER_RUN = 50;
  private static final int MOST_DRAWN = 60;
  private static final int DRAWN_OF_LONGER_RUN = 40;
  private static final int DRAWN_BEFORE_LARGE_TREE = 6;
  private static final int STEPS_OF_REASON = 8;

  /** A longer run is drawn in rows that run to and fro, which leave no room for branches. */
  private static final int MOST_STEPS_WITH_BRANCHES = 12;

  /** Side conditions may fill this many items of the list. */
  private static final int ROOM_FOR_SIDE_CONDITIONS = 120;

  private final CheckSection section;
  private final EvidencePicture picture;
  private final Model model;
  private final StateNames names;
  private boolean drawsSideConditions;
  private int roomForSideConditions = ROOM_FOR_SIDE_CONDITIONS;
  private boolean isInSideCondition;
  private int stepsOfRun;

  /** The last state of the walk that is drawn. */
  private int nearest;

  /** The values of the data variables that the list last named. */
  private Map<String, String> values = Map.of();

  /** What stands above the next item. */
  private String heading = "";

  private ReportWalk(CheckSection section, Model model) {
    this.model = model;
    this.names = model.names();
    this.section = section;
    this.picture = new EvidencePicture(section, names);
  }

  public static CheckSection section(
      String title,
      Origin root,
      Explanation explanation,
      @Nullable StuckScenario stuck,
      LtsRows evidence,
      Model model) {
    Claim verdict = explanation.verdict();
    CheckSection section = new CheckSection(title, verdict.holds(), verdict.subformula());
    if (model.names().hasComponents()) {
      section.hideNumbers();
    }
    section.summary((stuck == null ? "" : stuck.sentence() + " ") + Sentences.summary(explanation));
    section.explanation(explanation.text(model) + (stuck == null ? "" : stuck.text(model)));
    ReportWalk walk = new ReportWalk(section, model);
    // Under a negation, the root's text has the opposite verdict, and is better left unmarked.
    int end = root.negated() ? root.start() : root.end();
    String text = "The formula " + Sentences.outcome(verdict) + " in the initial state.";
    section.step(0, walk.picture.state(verdict.state()), NONE, root.start(), end, text);
    if (stuck != null && !stuck.isProof) {
      walk.furthestRun(stuck);
    }
    if (explanation instanceof Explanation.Trace trace) {
      walk.trace(trace);
    } else if (explanation instanceof Explanation.Lasso lasso) {
      walk.lasso(lasso);
    } else if (explanation instanceof Explanation.Tree tree) {
      walk.tree(tree, evidence);
    }
    if (stuck != null && stuck.isProof) {
      walk.sticks(stuck, List.of());
    }
    walk.picture.markWhatIsMissing(evidence);
    return section;
  }

  /** Comes before a proof that covers several runs, since it is what a reader looks for. */
  private void furthestRun(StuckScenario stuck) {
    Gap gap = gapBeside(stuck.steps, DRAWN_OF_LONGER_RUN);
    picture.run(stuck.steps, gap);
    heading = "A run that gets furthest";
    run(0, stuck.steps, gap);
    sticks(stuck, situation(stuck.part.state()));
    stepsOfRun = 0;
    heading = "Why no run gets further, from the start again";
  }

  private void sticks(StuckScenario stuck, List<String> situation) {
    String text = withLines(stuck.sentence(), situation);
    remark(0, stuck.part, withLines(text, List.of(stuck.otherRuns(model))));
  }

  /** Says what the components of a state wait for, and what it can do. */
  private List<String> situation(State state) {
    List<String> lines = new ArrayList<>(names.components(state.id(), true));
    Set<String> labels = model.labelsFromId(state.id());
    if (!labels.isEmpty()) {
      lines.add("Possible there: " + LabelList.of(labels));
    }
    return lines;
  }

  private void trace(Explanation.Trace trace) {
    List<TraceStep> steps = trace.steps();
    drawsSideConditions = steps.size() <= MOST_STEPS_WITH_BRANCHES;
    Gap gap = isDrawnWhole(steps, List.of()) ? NO_GAP : gapBeside(steps, 0);
    picture.run(steps, gap);
    run(0, steps, gap);
    ending(trace.reasons());
  }

  /** The whole run is drawn first, so that nothing can crowd out the arrow that closes the loop. */
  private void lasso(Explanation.Lasso lasso) {
    List<TraceStep> stem = lasso.stem();
    List<TraceStep> loop = lasso.loop();
    drawsSideConditions = stem.size() + loop.size() <= MOST_STEPS_WITH_BRANCHES;
    boolean isWhole = isDrawnWhole(stem, loop);
    Gap inStem = isWhole ? NO_GAP : gapBeside(stem, loop.size());
    Gap inLoop = isWhole ? NO_GAP : gapBeside(loop, stem.size());
    picture.run(stem, inStem);
    picture.run(loop, inLoop);
    run(0, stem, inStem);
    Claim start = loop.isEmpty() ? lasso.fixpoint() : loop.get(0).claim();
    if (!loop.isEmpty()) {
      item(0, start.state(), null, NONE, start, "The loop starts here.");
      run(1, loop, inLoop);
    }
    item(0, start.state(), null, NONE, lasso.fixpoint(), Sentences.ending(lasso));
  }

  private void tree(Explanation.Tree tree, LtsRows evidence) {
    List<TraceStep> stem = tree.stem();
    boolean isWhole =
        stem.size() <= MOST_LISTED
            && CheckSection.fits(evidence.stateCount, evidence.transitionCount());
    drawsSideConditions = isWhole;
    Gap gap = isWhole ? NO_GAP : Gap.keeping(DRAWN_BEFORE_LARGE_TREE, stem.size());
    picture.run(stem, gap);
    run(0, stem, gap);
    ending(tree.reasons());
    State start = tree.verdict().state();
    picture.reachedFrom(
        isWhole || stem.isEmpty() ? start : stem.get(stem.size() - 1).target(), evidence);
  }

  /** Counts transitions and not steps, since a run may pass the same few many times. */
  private static boolean isDrawnWhole(List<TraceStep> stem, List<TraceStep> loop) {
    if (stem.size() > MOST_LISTED || loop.size() > MOST_LISTED) {
      return false;
    }
    Set<List<?>> transitions = new HashSet<>();
    for (TraceStep step : Iterables.concat(stem, loop)) {
      transitions.add(List.of(step.source(), step.label(), step.target()));
    }
    return transitions.size() <= MOST_DRAWN;
  }

  /** Returns the gap in a stem or a loop. Each gets half the room, and what the other leaves. */
  private static Gap gapBeside(List<TraceStep> steps, int otherLength) {
    int room = DRAWN_OF_LONGER_RUN - Math.min(otherLength, DRAWN_OF_LONGER_RUN / 2);
    return Gap.keeping(room, steps.size());
  }

  /** Lists steps of the run itself, which is in the picture but for a gap. */
  private void run(int depth, List<TraceStep> steps, Gap undrawn) {
    Gap unlisted =
        steps.size() <= MOST_LISTED ? NO_GAP : Gap.keeping(LISTED_OF_LONGER_RUN, steps.size());
    int gapArrow = undrawn.length() == 0 ? NONE : picture.gap(steps, undrawn);
    for (int index = 0; index < steps.size(); index++) {
      if (index == unlisted.from()) {
        skip(depth, steps, unlisted, gapArrow);
        index = unlisted.to();
      }
      TraceStep step = steps.get(index);
      boolean isDrawn = !undrawn.contains(index);
      sideConditions(depth + 1, step, isDrawn && drawsSideConditions);
      if (index == undrawn.from()) {
        heading = "The picture leaves out the next " + Figures.count(undrawn.length(), "step");
      }
      step(depth, step, isDrawn, gapArrow).number = stepsOfRun + index + 1;
    }
    stepsOfRun += steps.size();
  }

  private void skip(int depth, List<TraceStep> steps, Gap gap, int arrow) {
    Claim next = steps.get(gap.to()).claim();
    heading = Figures.count(gap.length(), "step") + " left out";
    String text = "The walk goes on from here. The evidence has all steps.";
    item(depth, next.state(), null, arrow, next, text).isSkip = true;
    values = Map.of();
  }

  /** Lists a step; if it is not drawn, then with the arrow of the gap that it lies in, if any. */
  private WalkStep step(int depth, TraceStep step, boolean isDrawn, int gapArrow) {
    Claim claim = step.claim();
    boolean valuesChanged = !claim.values().isEmpty() && !claim.values().equals(values);
    values = claim.values();
    String text =
        withLines(
            valuesChanged ? "With " + Sentences.values(claim) + "." : "",
            names.moves(step.source().id(), step.label(), step.target().id()));
    int arrow = isDrawn ? picture.step(step) : NONE;
    return arrow == NONE
        ? item(depth, step.target(), step.label(), gapArrow, claim, text)
        : item(depth, step.target(), null, arrow, claim, text);
  }

  /** Lists what else the proof needs of the state that a step leaves. */
  private void sideConditions(int depth, TraceStep step, boolean isDrawn) {
    isInSideCondition = true;
    for (Reason aside : step.asides()) {
      boolean isStepItself =
          endsInLiteral(aside)
              && aside.steps().size() == 1
              && aside.steps().get(0).label().equals(step.label());
      if (isStepItself || roomForSideConditions < 0) {
        continue;
      }
      if (roomForSideConditions == 0) {
        String text = "Further side conditions are left out from here on.";
        item(depth, step.source(), null, NONE, aside.claim(), text);
        roomForSideConditions = -1;
      } else {
        int before = section.stepCount();
        heading = "Side condition, not a step of the run";
        reason(depth, aside, true, isDrawn);
        roomForSideConditions = Math.max(0, roomForSideConditions - (section.stepCount() - before));
      }
    }
    isInSideCondition = false;
  }

  /** Lists the reasons in the run's last state. Each starts there anew. */
  private void ending(List<Reason> reasons) {
    for (int index = 0; index < reasons.size(); index++) {
      Reason reason = reasons.get(index);
      if (reasons.size() > 1) {
        heading = "Reason " + (index + 1) + " of " + reasons.size();
      }
      boolean saysNothing =
          reason.steps().isEmpty() && isLiteral(reason.claim()) && reasons.size() == 1;
      if (!saysNothing || stepsOfRun == 0) {
        reason(0, reason, true, true);
      }
    }
  }

  private void reason(int depth, Reason reason, boolean statesClaim, boolean isDrawn) {
    Claim claim = reason.claim();
    Claim conclusion = reason.conclusion();
    List<TraceStep> steps = reason.steps();
    boolean concludes = !endsInLiteral(reason);
    if (steps.isEmpty() ? !concludes || !isAlike(claim, conclusion) : statesClaim) {
      remark(depth, claim, Sentences.claim(claim));
    }
    Gap gap = Gap.keeping(STEPS_OF_REASON, steps.size());
    for (int index = 0; index < steps.size(); index++) {
      if (index == gap.from()) {
        skip(depth, steps, gap, isDrawn ? picture.gap(steps, gap) : NONE);
        index = gap.to();
      }
      step(depth, steps.get(index), isDrawn, NONE);
    }
    if (concludes) {
      List<String> waits =
          switch (reason.ground()) {
            case DEADLOCK -> names.components(conclusion.state().id(), true);
            case NO_MATCH -> depth == 0 ? situation(conclusion.state()) : List.of();
            default -> List.of();
          };
      remark(depth, conclusion, withLines(Sentences.conclusion(reason), waits));
    }
    String from = names.hasComponents() ? "" : ", from state " + conclusion.state().id();
    int cases = reason.cases().size() + reason.omittedCases();
    for (int index = 0; index < reason.cases().size(); index++) {
      Reason each = reason.cases().get(index);
      heading = "Case " + (index + 1) + " of " + Figures.of(cases) + from;
      reason(depth + 1, each, each.claim().start() != conclusion.start(), isDrawn);
    }
  }

  private void remark(int depth, Claim claim, String text) {
    item(depth, claim.state(), null, NONE, claim, text);
    values = claim.values();
  }

  /** Adds an item that ends in a state. It has a label of its own if its step is not drawn. */
  private WalkStep item(
      int depth, State state, @Nullable String label, int arrow, Claim marked, String text) {
    int drawn = label == null ? section.find(state.id()) : NONE;
    nearest = drawn == NONE ? nearest : drawn;
    WalkStep item = section.step(depth, nearest, arrow, marked.start(), marked.end(), text);
    if (drawn == NONE) {
      item.undrawn = new WalkStep.Undrawn(label, state.id(), picture.detail(state));
    }
    item.isSideCondition = isInSideCondition;
    item.heading = heading;
    heading = "";
    return item;
  }

  /** Tells whether a conclusion makes it needless to state the claim as well. */
  private static boolean isAlike(Claim claim, Claim conclusion) {
    return claim.holds() == conclusion.holds() && claim.values().equals(conclusion.values());
  }

  private static boolean endsInLiteral(Reason reason) {
    return reason.ground() == Reason.Ground.CONSTANT && isLiteral(reason.conclusion());
  }

  private static boolean isLiteral(Claim claim) {
    return claim.subformula().equals("true") || claim.subformula().equals("false");
  }

  private static String withLines(String text, List<?> lines) {
    return (text + "\n" + Joiner.on("\n").join(lines)).strip();
  }
}
