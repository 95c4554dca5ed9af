package org.paritykit.mucalc;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.lts.walk.Run;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Solution;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.play.Position;
import org.paritykit.mucalc.proof.Runs;
import org.paritykit.mucalc.scenario.StuckScenario;
import org.paritykit.process.Component;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;

/**
 * Whether a formula holds in a model's initial state, and why. Immutable, and safe to share between
 * threads. The explanation and the evidence are read off the solved game when first asked for.
 */
public sealed class CheckResult permits StateSpaceResult {
  private final ScenarioChecks scenario;
  private final Decision check;
  private final WarningLog log;

  CheckResult(CheckJob job, Decision check, WarningLog log) {
    this.scenario = new ScenarioChecks(job, check);
    this.check = check;
    this.log = log;
  }

  /** {@return the formula that was checked} */
  public Formula formula() {
    return check.formula();
  }

  /** {@return whether the formula holds in the initial state} */
  public boolean holds() {
    return check.holds();
  }

  /**
   * {@return the number of game nodes that were built} If sets held more than an {@code int} can
   * count, it is {@link Integer#MAX_VALUE}; {@link #explored} has the exact number.
   */
  public int nodeCount() {
    return check.nodeCount();
  }

  /** {@return how many states, transitions and game nodes the check has explored} */
  public Explored explored() {
    return check.explored();
  }

  /** {@return the search that found the verdict} That is never {@link Search#AUTO}. */
  public Search search() {
    return check.search();
  }

  /** {@return the time that it took to build the game and solve it} */
  public Duration solvingTime() {
    return Duration.ofNanos(check.nanos());
  }

  /**
   * {@return the game that was built, with its solution} Even wins where the formula holds, and a
   * node's name gives its state and subformula. Under {@link Coverage#VERDICT}, a node that was not
   * explored is a dead end, lost by the winner of the initial node. Of a game on sets it has the
   * nodes of the proof.
   *
   * @throws LimitException if those are too many to list
   */
  public Solution solution() {
    return check.namedSolution();
  }

  /**
   * {@return the model's own numbers of the states in which the formula holds, in rising order}
   *
   * @throws IllegalStateException unless the check had {@link Coverage#ALL_STATES}
   */
  public LongStream satisfyingStates() {
    return check.satisfyingStates();
  }

  /** {@return why the formula holds or fails, as a trace, a stem and a loop, or a tree} */
  public Explanation explanation() {
    return check.explanation();
  }

  /**
   * {@return the explanation for a person to read} For a specification it tells at each step which
   * components move and what changes in them, and in a deadlock what each is waiting to do. Of a
   * scenario that fails, such as {@code <a.b.c>true}, it tells where it sticks.
   */
  public String explanationText() {
    Model model = check.product().model;
    StuckScenario stuck = scenario.stuck();
    return explanation().text(model) + (stuck == null ? "" : stuck.text(model));
  }

  /**
   * {@return what each component does in a step, with the values that change} There are none unless
   * the model comes from a specification.
   *
   * @param step a step of this result's explanation
   */
  public ImmutableList<Move> moves(TraceStep step) {
    StateNames names = check.product().model.names();
    return ImmutableList.copyOf(names.moves(step.source().id(), step.label(), step.target().id()));
  }

  /**
   * {@return the components of a state, with their places and values} There are none unless the
   * model comes from a specification.
   *
   * @param state a state of this result's explanation
   */
  public ImmutableList<Component> components(State state) {
    ProcessState process = check.product().model.names().process(state.id());
    return process == null ? ImmutableList.of() : process.components();
  }

  /**
   * Returns the counterexample or witness with its exact states. Of a proof that branches it is the
   * part before that, and of a scenario that fails it is a run that gets furthest.
   *
   * @hidden
   */
  @Internal
  public Run run() {
    StuckScenario stuck = scenario.stuck();
    Explanation explanation = explanation();
    List<TraceStep> stem;
    List<TraceStep> loop = List.of();
    if (stuck != null) {
      stem = stuck.steps;
    } else if (explanation instanceof Explanation.Lasso lasso) {
      stem = lasso.stem();
      loop = lasso.loop();
    } else if (explanation instanceof Explanation.Tree tree) {
      stem = tree.stem();
    } else {
      stem = ((Explanation.Trace) explanation).steps();
    }
    return Runs.of(check.product().model, stem, loop, log.settings());
  }

  /**
   * Returns the start of a play in which the proof answers whoever doubts the verdict.
   *
   * @hidden
   */
  @Internal
  public Position play() {
    return Position.initial(check.replies());
  }

  /**
   * {@return the part of the model that the verdict rests on}
   *
   * @throws LimitException if sets found the verdict, and that part is too large to list
   */
  public Evidence evidence() {
    return check.evidence();
  }

  /**
   * Makes a page on which one can step through the evidence. {@link Report#join} puts the pages of
   * several formulas together.
   *
   * @param title what the page calls this check
   * @return the page
   */
  public Report report(String title) {
    return check.report(title, scenario.stuck()).withWarnings(log.warnings());
  }

  @Override
  public String toString() {
    return "CheckResult(" + holds() + ", " + nodeCount() + " nodes)";
  }
}
