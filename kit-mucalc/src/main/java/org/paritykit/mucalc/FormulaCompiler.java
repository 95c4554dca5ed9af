package org.paritykit.mucalc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.instantiate.DataPositions;
import org.paritykit.mucalc.label.TextMatcher;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Readings;
import org.paritykit.mucalc.normal.Route;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.position.PlainPositions;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.temporal.FairActions;
import org.paritykit.mucalc.temporal.Property;
import org.paritykit.mucalc.temporal.TemporalPositions;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.typing.PossibleActions;

/** Turns a formula into positions. The data packages are loaded only if it needs them. */
final class FormulaCompiler {
  private final Readings readings;
  private final NormalForm formula;
  private final @Nullable Declarations specification;
  private final @Nullable PossibleActions possible;
  private final FairActions fairness;
  private final boolean hasData;

  /** Prepares a formula for a state space, with the declarations of its labels if there are any. */
  FormulaCompiler(Formula formula, @Nullable Declarations specification, Settings settings) {
    this(formula.readings(settings), specification, null, FairActions.NONE);
  }

  /** Prepares a formula for a specification. */
  FormulaCompiler(Formula formula, Semantics model, Settings settings) {
    this(formula.readings(settings), model.declarations, model.possibleActions, FairActions.NONE);
  }

  private FormulaCompiler(
      Readings readings,
      @Nullable Declarations specification,
      @Nullable PossibleActions possible,
      FairActions fairness) {
    this.fairness = fairness;
    this.readings = readings;
    this.possible = possible;
    this.specification = specification;
    this.formula = readings.choose(this.specification);
    this.hasData = hasData();
  }

  /** Prepares another formula for the same model. */
  FormulaCompiler forOther(Readings other) {
    return new FormulaCompiler(other, specification, null, FairActions.NONE);
  }

  /** Returns this with only the runs that are fair to some actions. */
  FormulaCompiler assuming(FairActions fair) {
    return fair.isEmpty() ? this : new FormulaCompiler(readings, specification, possible, fair);
  }

  ParsedFormula parsed() {
    return formula.parsed();
  }

  private boolean hasData() {
    if (formula.hasData() || specification != null || !formula.parsed().declarations().isEmpty()) {
      return true;
    }
    return new DeepTask<Boolean>() {
      @Override
      protected Boolean compute() {
        for (Route.Step step : formula.steps()) {
          if (!TextMatcher.accepts(step.action())) {
            return true;
          }
        }
        return false;
      }
    }.run(formula.parsed().levels(), formula.root().quote().span().source().name());
  }

  /** Returns whether the labels stand in for declarations, so that all must be known at once. */
  boolean needsAllLabels() {
    return hasData && specification == null;
  }

  /**
   * Returns the positions of the formula, and passes on its warnings.
   *
   * @param temporal the formula's own property, or another with the same atoms; null if it has none
   * @param labels the model's distinct labels, by their numbers
   * @param areAll whether no more labels will come; if not, the list may grow between calls
   * @param hidden the label that {@code tau} stands for
   */
  Positions positions(
      @Nullable Property temporal,
      List<String> labels,
      boolean areAll,
      String hidden,
      Settings settings) {
    readings.warn(formula, settings);
    Positions positions =
        hasData
            ? DataPositions.of(
                formula,
                specification,
                hidden.equals("tau") ? possible : null,
                labels,
                areAll,
                hidden,
                settings)
            : new PlainPositions(formula, labels, hidden, settings);
    if (temporal == null) {
      return positions;
    }
    if (possible != null && !fairness.isEmpty()) {
      fairness.warnOfImpossible(possible, parsed().formula().span().source().name(), settings);
    }
    List<String> declared =
        specification == null
            ? List.of()
            : specification.actions().stream().map(Declarations.ActionDeclaration::name).toList();
    return new TemporalPositions(
        temporal.assuming(fairness), positions, labels, areAll, declared, settings);
  }
}
