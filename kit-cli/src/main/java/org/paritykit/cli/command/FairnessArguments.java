package org.paritykit.cli.command;

import java.util.List;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.FormulaLanguage;

/** The options that say which runs count in LTL and CTL*. */
final class FairnessArguments {
  static final Option WEAK =
      Option.valued(
              "--fair",
              "A,B",
              "In LTL and CTL*, count only runs that keep taking each label of these actions that stays enabled.")
          .repeated();
  static final Option STRONG =
      Option.valued(
              "--strongly-fair", "A,B", "The same for each label that is enabled again and again.")
          .repeated();

  private FairnessArguments() {}

  private static boolean areGiven(Arguments arguments) {
    return arguments.has(WEAK) || arguments.has(STRONG);
  }

  /** A suite may mix logics, so the options are a mistake only if no formula speaks of runs. */
  static boolean areInVain(Arguments arguments, List<FormulaArgument> formulas) {
    return areGiven(arguments)
        && formulas.stream().allMatch(formula -> formula.language() == FormulaLanguage.MU_CALCULUS);
  }

  static Diagnostic playNoPart(FormulaArgument formula) {
    return new Diagnostic(
        Location.of(formula.input().name()),
        "--fair and --strongly-fair play no part, since this formula is in the mu-calculus",
        "Write it in LTL or CTL, or put the fairness in the formula.");
  }

  static ModelChecker appliedTo(ModelChecker checker, Arguments arguments) {
    return areGiven(arguments)
        ? checker
            .withWeakFairness(ModelArguments.names(arguments.all(WEAK)))
            .withStrongFairness(ModelArguments.names(arguments.all(STRONG)))
        : checker;
  }
}
