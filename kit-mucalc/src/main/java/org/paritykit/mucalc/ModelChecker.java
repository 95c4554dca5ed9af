package org.paritykit.mucalc;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.lts.transitions.FunctionModel;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.Attempt;
import org.paritykit.model.parallel.SideBySide;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.SuccessorFunction;
import org.paritykit.mucalc.temporal.FairActions;
import org.paritykit.process.StateGraph;
import org.paritykit.process.explore.Discovery;

/**
 * Decides whether a formula holds in a model's initial state, by solving a parity game. Immutable:
 * threads can share a checker, as they can models, formulas and specifications.
 */
public final class ModelChecker {
  final Solver solver;
  final Settings settings;
  final Coverage coverage;
  private final @Nullable Specification specification;
  private final @Nullable String hidden;
  final boolean verifies;
  final boolean audits;
  private final FairActions fairness;

  private ModelChecker(
      Solver solver,
      Settings settings,
      Coverage coverage,
      @Nullable Specification specification,
      @Nullable String hidden,
      boolean verifies,
      boolean audits,
      FairActions fairness) {
    this.fairness = fairness;
    this.solver = requireNonNull(solver);
    this.settings = requireNonNull(settings);
    this.coverage = requireNonNull(coverage);
    this.specification = specification;
    this.hidden = hidden;
    this.verifies = verifies;
    this.audits = audits;
  }

  /**
   * {@return a checker that solves on the fly, with the default settings}
   *
   * @param solver solves its games
   */
  public static ModelChecker using(Solver solver) {
    return new ModelChecker(
        solver, Settings.defaults(), Coverage.VERDICT, null, null, false, false, FairActions.NONE);
  }

  /**
   * {@return this checker with the sorts, functions and actions of a model}
   *
   * @param specification what formulas with data may refer to
   */
  public ModelChecker withSpecification(Specification specification) {
    requireNonNull(specification);
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, verifies, audits, fairness);
  }

  /**
   * {@return this checker with another hidden label} It overrules {@link Lts#withHidden}.
   *
   * @param label what {@code tau} in a formula stands for, such as CADP's {@code i}
   */
  public ModelChecker withHidden(String label) {
    requireNonNull(label);
    return new ModelChecker(
        solver, settings, coverage, specification, label, verifies, audits, fairness);
  }

  /**
   * {@return this checker with weak fairness in LTL, CTL and CTL*} Only those runs count that take
   * each label of these actions infinitely often, if it is enabled from some point on. A formula of
   * the mu-calculus speaks of no runs, and is checked as without.
   *
   * @param actions names without arguments, in place of any given before
   */
  public ModelChecker withWeakFairness(Collection<String> actions) {
    return with(fairness.withWeak(actions));
  }

  /**
   * {@return this checker with strong fairness} As {@link #withWeakFairness}, but for each label
   * that is enabled infinitely often.
   *
   * @param actions names without arguments, in place of any given before
   */
  public ModelChecker withStrongFairness(Collection<String> actions) {
    return with(fairness.withStrong(actions));
  }

  private ModelChecker with(FairActions fair) {
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, verifies, audits, fair);
  }

  /**
   * {@return this checker with other settings}
   *
   * @param settings threads, limits, and who hears warnings and progress
   */
  public ModelChecker withSettings(Settings settings) {
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, verifies, audits, fairness);
  }

  /**
   * {@return this checker with another coverage}
   *
   * @param coverage how much of each game to build
   */
  public ModelChecker withCoverage(Coverage coverage) {
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, verifies, audits, fairness);
  }

  /**
   * {@return this checker, with the independent verifier run on each solved game} If the solver was
   * wrong, a check then throws an {@link IllegalStateException} instead of answering.
   */
  public ModelChecker withVerification() {
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, true, audits, fairness);
  }

  /**
   * {@return this checker, with a search by sets held against single nodes} The solver then solves
   * the listed game after every step on sets, and the formula is also checked state by state, so
   * this is for small models. If they disagree, a check throws an {@link IllegalStateException}.
   */
  public ModelChecker withAudit() {
    return new ModelChecker(
        solver, settings, coverage, specification, hidden, verifies, true, fairness);
  }

  /**
   * Checks a formula.
   *
   * @param model any model
   * @param formula any formula
   * @return the verdict, with its proof
   * @throws InputException if the formula does not fit the model or cannot be decided exactly
   * @throws LimitException if the check goes past a limit of the settings
   */
  public CheckResult check(Lts model, Formula formula) {
    long start = System.nanoTime();
    Formula read = formula.declaredBy(declarations(), settings);
    FormulaCompiler compiler = new FormulaCompiler(read, declarations(), settings);
    WarningLog log = model.warningLog(settings);
    Model stored = new StoredModel(model.rows());
    CheckJob job = job(stored, read, compiler, log, start);
    return new CheckResult(job, job.decide(), log);
  }

  /**
   * Checks a formula on a model that is explored only as far as the verdict needs, and so may even
   * be infinite. It is explored in full first if the formula has data and there is no
   * specification, or under {@link Coverage#ALL_STATES}.
   *
   * @param <S> the type of the states: immutable, with {@code equals} and {@code hashCode}
   * @param initial the initial state
   * @param successors gives the transitions of a state; it is asked at most once for each, unless
   *     it throws
   * @param formula any formula
   * @return the verdict, with its proof
   * @throws InputException if the formula does not fit the model or cannot be decided exactly
   * @throws LimitException if the check goes past a limit of the settings
   */
  public <S> StateSpaceResult<S> check(
      S initial, SuccessorFunction<S> successors, Formula formula) {
    long start = System.nanoTime();
    Formula read = formula.declaredBy(declarations(), settings);
    FormulaCompiler compiler = new FormulaCompiler(read, declarations(), settings);
    FunctionModel<S> model = new FunctionModel<>(initial, successors::successors, settings);

    WarningLog log = new WarningLog(settings);
    CheckJob job = job(model, read, compiler, log, start);
    return new StateSpaceResult<>(job, job.decide(), log, model);
  }

  /**
   * Checks a formula on a specification, which is explored only as far as the verdict needs and so
   * may even be infinite. The formula may use its declarations; {@link #withSpecification} plays no
   * part. What one check has explored serves the next on the same graph. Under {@link
   * Coverage#VERDICT}, the {@linkplain Settings#search search} of the settings decides whether
   * states are taken one by one or as sets.
   *
   * @param graph the specification's state space
   * @param formula any formula
   * @return the verdict, with its proof; {@link StateGraph#state} tells what its states are
   * @throws InputException if the formula does not fit the model or cannot be decided exactly, or
   *     if the specification has a value that does not reduce or a sum without a bound
   * @throws LimitException if the check goes past a limit of the settings
   */
  public CheckResult check(StateGraph graph, Formula formula) {
    long start = System.nanoTime();
    Discovery discovery = graph.discovery();
    Formula read = formula.declaredBy(discovery.semantics.declarations, settings);
    FormulaCompiler compiler = new FormulaCompiler(read, discovery.semantics, settings);
    WarningLog log = new WarningLog(settings, discovery.warnings());
    Model model = new ProcessModel(graph, log.settings());
    synchronized (model.lock()) {
      try {
        CheckJob job = job(model, read, compiler, log, start);
        return new CheckResult(job, job.decide(graph), log);
      } catch (LimitException e) {
        throw discovery.tooLarge(e, settings);
      } catch (OutOfMemoryError e) {
        throw discovery.tooLarge(e);
      }
    }
  }

  private @Nullable Declarations declarations() {
    return specification == null ? null : specification.declarations();
  }

  /**
   * Checks several formulas side by side, on as many threads as the settings allow. One that is
   * refused does not stop the others, and warnings come in the order of the formulas.
   *
   * @param model any model
   * @param formulas any formulas
   * @return an outcome for each, in the same order
   */
  public ImmutableList<Outcome> checkAll(Lts model, List<Formula> formulas) {
    requireNonNull(model);
    return sideBySide(List.copyOf(formulas), (checker, formula) -> checker.check(model, formula));
  }

  /**
   * Checks several formulas on a specification. While the graph still grows they come one after
   * another, so that its states get the same numbers on every run; the rest come side by side. One
   * that is refused does not stop the others, and warnings come in the order of the formulas.
   *
   * @param graph the specification's state space
   * @param formulas any formulas
   * @return an outcome for each, in the same order
   */
  public ImmutableList<Outcome> checkAll(StateGraph graph, List<Formula> formulas) {
    requireNonNull(graph);
    List<Formula> all = List.copyOf(formulas);
    ImmutableList.Builder<Outcome> outcomes = ImmutableList.builder();
    int done = 0;
    while (done < all.size()) {
      int end = graph.isComplete() ? all.size() : done + 1;
      outcomes.addAll(
          sideBySide(all.subList(done, end), (checker, formula) -> checker.check(graph, formula)));
      done = end;
    }
    return outcomes.build();
  }

  private ImmutableList<Outcome> sideBySide(
      List<Formula> all, BiFunction<ModelChecker, Formula, CheckResult> check) {
    List<Function<Settings, CheckResult>> checks = new ArrayList<>();
    for (Formula formula : all) {
      checks.add(share -> check.apply(withSettings(share), formula));
    }
    ImmutableList.Builder<Outcome> outcomes = ImmutableList.builder();
    try (SideBySide<CheckResult> running = new SideBySide<>(checks, all.size(), settings)) {
      for (Formula formula : all) {
        outcomes.add(outcome(formula, running.next()));
      }
    }
    return outcomes.build();
  }

  private Outcome outcome(Formula formula, Attempt<CheckResult> attempt) {
    try {
      attempt.await(Long.MAX_VALUE);
    } finally {
      attempt.interrupt();
    }
    attempt.passWarnings(settings::warn);
    if (attempt.succeeded()) {
      return new Outcome.Answered(attempt.result());
    }
    if (attempt.thrown() instanceof RuntimeException refusal) {
      return new Outcome.Failed(formula, refusal);
    }
    throw (Error) attempt.thrown();
  }

  private CheckJob job(
      Model model, Formula formula, FormulaCompiler compiler, WarningLog log, long start) {
    return new CheckJob(
        withSettings(log.settings()), model, formula, compiler.assuming(fairness), start);
  }

  String hiddenLabel(Model model) {
    return hidden == null ? model.hiddenLabel() : hidden;
  }
}
