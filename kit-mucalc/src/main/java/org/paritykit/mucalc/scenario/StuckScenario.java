package org.paritykit.mucalc.scenario;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.lts.label.LabelList;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.syntax.StateFormula;

/**
 * How far a model gets in a scenario that fails. That is found by checking starts of the scenario,
 * so it works by whichever search decides formulas on that model.
 */
public final class StuckScenario {
  /** The check of a formula. */
  public interface Checked {
    boolean holds();

    Explanation explanation();

    /** Returns the game that the explanation is read off. */
    Product product();
  }

  private static final int LONGEST_LINE = 400;

  /** A run that does all parts before the one at which the scenario sticks. */
  public final List<TraceStep> steps;

  /** Whether the proof consists of that run, and so has told it already. */
  public final boolean isProof;

  /** That the next part fails at the end of the run. */
  public final Claim part;

  private final String place;
  private final NextLabels next;

  private StuckScenario(Scenario scenario, int done, Checked prefix, Explanation proof) {
    Claim verdict = proof.verdict();
    isProof = proof instanceof Explanation.Trace;
    List<TraceStep> run = ((Explanation.Trace) (isProof ? proof : prefix.explanation())).steps();
    // The steps of a prefix quote a formula that the user has never seen.
    steps =
        Lists.transform(
            run,
            step ->
                new TraceStep(
                    new Claim(
                        step.source(), verdict.subformula(), 0, ImmutableMap.of(), false, true),
                    step.label(),
                    step.target(),
                    ImmutableList.of()));
    State end = run.isEmpty() ? verdict.state() : run.get(run.size() - 1).target();
    Span span = scenario.parts().get(done).span();
    part = new Claim(end, span.text(), span.start(), ImmutableMap.of(), false, false);
    place = span.quoted() + ", part " + (done + 1) + " of " + scenario.parts().size();
    next = new NextLabels(prefix.product());
  }

  /**
   * Returns null if some run does all parts, so that only the goal fails, or if it cannot tell.
   *
   * @param checker checks the text of a formula on the same model
   */
  public static @Nullable StuckScenario of(
      Scenario scenario, Explanation proof, Function<String, Checked> checker) {
    boolean isGoalTrue = scenario.goal() instanceof StateFormula.Constant goal && goal.value();
    int count = scenario.parts().size();
    int holding = -1;
    int failing = isGoalTrue ? count : count + 1;
    Checked longest = null;
    try {
      while (failing - holding > 1) {
        int middle = (holding + failing) / 2;
        Checked check = checker.apply(scenario.prefix(middle));
        if (!check.holds()) {
          failing = middle;
        } else {
          holding = middle;
          longest = check;
        }
      }
      return longest != null
              && holding < count
              && longest.explanation() instanceof Explanation.Trace
          ? new StuckScenario(scenario, holding, longest, proof)
          : null;
    } catch (InputException | LimitException beyondWhatTheVerdictNeeded) {
      return null;
    }
  }

  /** Returns the lines that follow those of the proof. */
  public String text(Model model) {
    String others = otherRuns(model);
    if (isProof) {
      return sentence() + "\n" + others;
    }

    Explanation.Trace run = new Explanation.Trace(part, steps, ImmutableList.of());
    String start =
        steps.isEmpty()
            ? " No step is needed to get that far.\n"
            : " A run that gets that far has " + Figures.count(steps.size(), "step") + ":\n";
    return sentence() + start + run.stepsAndEnd(model) + others;
  }

  public String sentence() {
    return "The scenario sticks at " + place + ".";
  }

  /** Returns a line on what only other runs can do there, or nothing. */
  public String otherRuns(Model model) {
    Set<String> others = new LinkedHashSet<>(next.labels);
    others.removeAll(model.labelsFromId(part.state().id()));
    if (others.isEmpty()) {
      return "";
    }
    String labels = Characters.harmless(Ascii.truncate(LabelList.of(others), LONGEST_LINE, " ..."));
    return "Possible on other runs that get as far"
        + (next.areAll ? ": " : ", at least: ")
        + (labels + "\n");
  }
}
