package org.paritykit.mucalc;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.SubModel;
import org.paritykit.model.report.Report;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.proof.BestPlay;
import org.paritykit.mucalc.proof.Explainer;
import org.paritykit.mucalc.proof.Play;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.proof.Strategy;
import org.paritykit.mucalc.proof.UsedTransitions;
import org.paritykit.mucalc.report.CheckSection;
import org.paritykit.mucalc.report.ReportWalk;
import org.paritykit.mucalc.scenario.StuckScenario;

/** One proof of a check's verdict, of which the explanation and the evidence are two views. */
final class Proof {
  private final Check check;
  private final Model model;
  private final Settings settings;
  private final Strategy strategy;
  private final Play play;
  private @Nullable BitSet used;
  private @Nullable LtsRows rows;
  private @Nullable Explanation explanation;
  private @Nullable Evidence evidence;

  Proof(Check check) {
    this.check = check;
    model = check.product.model;
    settings = check.checker.settings;
    strategy = new Strategy(check.product, check.exploration);
    play = BestPlay.of(strategy, check.fewestSteps, settings);
  }

  Explanation explanation() {
    synchronized (model.lock()) {
      if (explanation == null) {
        explanation =
            Explainer.explain(strategy, play, check.formula().text(), this::rows, settings);
      }
      return explanation;
    }
  }

  Replies replies() {
    return new Replies(strategy, play, check.formula().text());
  }

  Evidence evidence() {
    synchronized (model.lock()) {
      if (evidence == null) {
        evidence = new Evidence(rowsWithValues(), check.formula().text(), check.holds(), settings);
      }
      return evidence;
    }
  }

  /** Makes the page of an explanation, given its evidence and whether the whole model is known. */
  static Report report(
      String title,
      Product product,
      Explanation explanation,
      @Nullable StuckScenario stuck,
      LtsRows evidence,
      Explored explored,
      boolean isComplete) {
    Origin root = product.positions.origin(product.positions.initial());
    CheckSection section =
        ReportWalk.section(title, root, explanation, stuck, evidence, product.model);
    String found = isComplete ? "" : " found";
    section.fact("states" + found, Figures.of(explored.states()));
    section.fact("transitions" + found, Figures.of(explored.transitions()));
    section.fact("game nodes", Figures.of(explored.nodes()));
    return Report.of(section);
  }

  /** Returns the transitions that the proof takes. */
  LtsRows rows() {
    if (rows == null) {
      rows = SubModel.of(model, used(), settings);
    }
    return rows;
  }

  private BitSet used() {
    if (used == null) {
      used = UsedTransitions.of(strategy, play, settings);
    }
    return used;
  }

  /**
   * An undeclared sort has the values that the labels show, so it may shrink with the model. If
   * that changes the verdict, a transition for each lost value is kept too.
   */
  private LtsRows rowsWithValues() {
    int[] valueLabels = check.product.positions.valueLabels();
    if (valueLabels.length == 0) {
      return rows();
    }
    BitSet padded = SubModel.withLabels(model, used(), valueLabels);
    return padded.equals(used()) || keepsVerdict(rows())
        ? rows()
        : SubModel.of(model, padded, settings);
  }

  private boolean keepsVerdict(LtsRows part) {
    ModelChecker quiet =
        check.checker.withCoverage(Coverage.VERDICT).withSettings(settings.withWarnings(w -> {}));
    try {
      return quiet.check(Lts.of(part), check.formula()).holds() == check.holds();
    } catch (InputException | LimitException refused) {
      return false;
    }
  }
}
