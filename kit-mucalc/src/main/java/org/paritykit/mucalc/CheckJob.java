package org.paritykit.mucalc;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.FormulaLanguage;
import org.paritykit.mucalc.normal.Readings;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.ModalityUse;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.product.StatesAlone;
import org.paritykit.mucalc.sets.SetSearch;
import org.paritykit.mucalc.sets.SetTurns;
import org.paritykit.mucalc.sets.SetVerdict;
import org.paritykit.mucalc.temporal.Property;
import org.paritykit.mucalc.temporal.Vacuity;
import org.paritykit.mucalc.vacuity.ModalVacuity;
import org.paritykit.process.StateGraph;
import org.paritykit.symbolic.turns.Coroutine;
import org.paritykit.symbolic.turns.Effort;

/** The way of one formula on one model to its verdict and its warnings. */
final class CheckJob {
  private static final int GROWTH_BETWEEN_ATTEMPTS = 4;
  private static final int LEAST_NODES_FOR_VACUITY = 20_000;

  private static final long LEAST_WORK_FOR_VACUITY = 1 << 18;

  /** In the unit of the sets: some tenths of a second. */
  private static final long WORK_FOR_SHORTEST_TRACE = 1 << 23;

  private final ModelChecker checker;
  private final Settings settings;
  private final Settings quiet;
  private final Model model;
  private final Formula formula;
  final FormulaCompiler compiler;
  private final long start;
  private boolean hasWarnedOfLabels;

  /** The work that the sets took for the verdict. */
  private long workOfSets;

  CheckJob(
      ModelChecker checker, Model model, Formula formula, FormulaCompiler compiler, long start) {
    this.checker = checker;
    this.settings = checker.settings;
    this.quiet = settings.withWarnings(repeated -> {});
    this.model = model;
    this.formula = formula;
    this.compiler = compiler;
    this.start = start;
  }

  /** Decides the formula state by state. */
  Check decide() {
    return finished(stateByState(null));
  }

  /** Decides it on the graph that the model is of, by the search of the settings. */
  Decision decide(StateGraph graph) {
    if (checker.coverage != Coverage.VERDICT) {
      return decide();
    }
    SetSearch sets = new SetSearch(graph, (ProcessModel) model, quiet);
    Decision decision;
    try (SetTurns<SetVerdict> turns =
        new SetTurns<>(model, sets, effort -> bySets(sets, effort), settings)) {
      if (turns.areAlone()) {
        positions(formula.property(), model.labelTexts(), false, settings);
      }
      decision =
          turns.<Decision>race(
              () -> stateByState(turns), verdict -> new SetCheck(checker, formula, verdict, start));
    }
    if (decision instanceof SetCheck check) {
      return finished(check, sets);
    }
    Check check = finished((Check) decision);
    return check.search() == Search.DEPTH_FIRST && settings.search() == Search.AUTO
        ? new DepthFirstCheck(check, () -> withShortestTrace(graph))
        : check;
  }

  /** Decides another formula on the same model, without a warning. */
  Decision decideOther(String text) {
    Formula other =
        Formula.read(Input.ofText(formula.name(), text), FormulaLanguage.MU_CALCULUS, quiet);
    ModelChecker plain = checker.withSettings(quiet).withCoverage(Coverage.VERDICT);
    CheckJob job =
        new CheckJob(plain, model, other, compiler.forOther(other.readings(quiet)), start);
    synchronized (model.lock()) {
      return model instanceof ProcessModel process ? job.decide(process.graph()) : job.decide();
    }
  }

  /** Returns the check by sets, if they soon decide the formula and find a shortest trace. */
  private @Nullable SetCheck withShortestTrace(StateGraph graph) {
    SetSearch sets;
    long most;
    synchronized (model.lock()) {
      sets = new SetSearch(graph, (ProcessModel) model, quiet);
      sets.prepare();
      most = WORK_FOR_SHORTEST_TRACE / model.transitionCost();
    }
    SetVerdict verdict;
    try (Coroutine<SetVerdict> search = new Coroutine<>(effort -> bySets(sets, effort), quiet)) {
      search.resume(effort -> effort.totalWork() < most);
      search.await();
      verdict = search.result();
    }
    if (verdict == null) {
      return null;
    }
    SetCheck check = new SetCheck(checker, formula, verdict, start);
    verdict.game().reportTo(Effort.upTo(most, quiet));
    try {
      return check.explanation() instanceof Explanation.Trace trace && trace.isShortest()
          ? check
          : null;
    } catch (Effort.Spent | LimitException notWorthMore) {
      return null;
    } finally {
      verdict.game().reportTo(new Effort(settings));
    }
  }

  private Check stateByState(@Nullable SetTurns<?> turns) {
    if (checker.coverage == Coverage.ALL_STATES || compiler.needsAllLabels()) {
      model.exploreUpTo(model.isComplete() ? 0 : Long.MAX_VALUE);
    }
    for (Settings listener = settings; ; listener = quiet) {
      try {
        return attempt(turns, listener);
      } catch (MoreLabelsNeeded e) {
        long more = GROWTH_BETWEEN_ATTEMPTS * (long) model.stateCount();
        if (settings.search() == Search.DEPTH_FIRST) {
          Explorer.wander(new StatesAlone(model), more, checker.solver, settings);
        } else if (turns == null) {
          model.exploreUpTo(more);
        } else {
          turns.exploreUpTo(more);
        }
      }
    }
  }

  private Check attempt(@Nullable SetTurns<?> turns, Settings listener) {
    boolean wasComplete = model.isComplete();
    Positions positions = positions(formula.property(), model.labelTexts(), wasComplete, listener);
    if (wasComplete) {
      warnOfLabels(positions);
    }
    Check check = new Check(checker, formula, model, positions, turns, start);
    if (model.isComplete()) {
      warnOfLabels(positions);
    }
    return check;
  }

  private SetVerdict bySets(SetSearch sets, Effort effort) {
    SetVerdict verdict =
        sets.decide(
            compiled(compiler, formula.property()), checker.audits ? checker.solver : null, effort);
    workOfSets = effort.work();
    return verdict;
  }

  private Check finished(Check check) {
    if (checker.verifies) {
      check.verify();
    }
    // The further checks together may build about as many nodes as the first did.
    long[] nodesLeft = {(long) LEAST_NODES_FOR_VACUITY + check.nodeCount()};
    warnIfVacuous(
        check,
        () -> check.product.choices.modalityUse(choice -> true),
        stronger -> holdsWithin(stronger, nodesLeft));
    return check;
  }

  private SetCheck finished(SetCheck check, SetSearch sets) {
    if (check.verdict.hasAllStates()) {
      warnOfLabels(check.verdict.product.positions);
    }
    if (checker.verifies) {
      check.verify();
    }
    if (checker.audits && check.holds() != quietly().stateByState(null).holds()) {
      throw new IllegalStateException("the audit finds another verdict state by state");
    }
    Effort effort = Effort.upTo(LEAST_WORK_FOR_VACUITY + workOfSets, quiet);
    warnIfVacuous(
        check, check::modalityUse, stronger -> sets.provesOn(check.verdict, stronger, effort));
    return check;
  }

  private CheckJob quietly() {
    return new CheckJob(checker.withSettings(quiet), model, formula, compiler, start);
  }

  private void warnIfVacuous(
      Decision decision, Supplier<ModalityUse> use, Predicate<SetSearch.Compiler> holds) {
    if (!decision.holds()) {
      return;
    }
    Property property = formula.property();
    Diagnostic warning =
        property != null
            ? Vacuity.find(property, stronger -> holds.test(compiled(compiler, stronger)))
            : ModalVacuity.find(
                compiler.parsed(),
                use,
                stronger ->
                    holds.test(compiled(compiler.forOther(Readings.of(stronger, quiet)), null)));
    if (warning != null) {
      settings.warn(warning);
    }
  }

  private SetSearch.Compiler compiled(FormulaCompiler by, @Nullable Property property) {
    return (labels, areAll) ->
        by.positions(property, labels, areAll, checker.hiddenLabel(model), quiet);
  }

  private boolean holdsWithin(SetSearch.Compiler stronger, long[] nodesLeft) {
    Settings bounded =
        quiet.withLimit(Limit.NODES, (int) Math.max(1, Math.min(Integer.MAX_VALUE, nodesLeft[0])));
    try {
      Positions positions = stronger.positions(model.labelTexts(), model.isComplete());
      Product product = new Product(model, positions, false, bounded);
      Solution solution = Explorer.onTheFly(product, checker.solver, bounded).solution();
      nodesLeft[0] -= solution.game().nodeCount();
      return solution.initialWinner() == Player.EVEN;
    } catch (MoreLabelsNeeded e) {
      return exploresMore(nodesLeft) && holdsWithin(stronger, nodesLeft);
    } catch (InputException | LimitException beyondWhatTheVerdictNeeded) {
      nodesLeft[0] = 0;
      return false;
    }
  }

  /** Looks for more labels, and returns false if that would cost too much. */
  private boolean exploresMore(long[] nodesLeft) {
    long more = GROWTH_BETWEEN_ATTEMPTS * (long) model.stateCount();
    nodesLeft[0] -= more;
    try {
      model.exploreUpTo(nodesLeft[0] > 0 ? more : 0);
    } catch (InputException | LimitException beyondWhatTheVerdictNeeded) {
      nodesLeft[0] = 0;
    }
    return nodesLeft[0] > 0;
  }

  private Positions positions(
      @Nullable Property property, List<String> labels, boolean areAll, Settings listener) {
    return compiler.positions(property, labels, areAll, checker.hiddenLabel(model), listener);
  }

  private void warnOfLabels(Positions positions) {
    if (!hasWarnedOfLabels) {
      for (Diagnostic warning : positions.warningsOnLabels()) {
        settings.warn(warning);
      }
      hasWarnedOfLabels = true;
    }
  }
}
