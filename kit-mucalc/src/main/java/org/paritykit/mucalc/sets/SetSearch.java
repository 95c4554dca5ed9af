package org.paritykit.mucalc.sets;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Product;
import org.paritykit.process.StateGraph;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.vector.VectorDescription;
import org.paritykit.symbolic.game.ProductGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.solve.SetSolver;
import org.paritykit.symbolic.states.ReachableStates;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Blame;
import org.paritykit.symbolic.turns.Effort;

/**
 * One job's search of a specification by sets. States and positions are found in rounds, and the
 * game is solved after each, so an infinite one is decided where a finite part decides it.
 */
public final class SetSearch {
  /** A round works out about this many pairs of a position and a label, within two bounds. */
  private static final int FIRST_PAIRS = 1 << 22;

  private static final int FEWEST_POSITIONS = 64;
  private static final int MOST_FIRST_POSITIONS = 1 << 12;
  private static final int GROWTH = 4;

  /** Makes the positions of a formula over some labels. */
  public interface Compiler {
    Positions positions(List<String> labels, boolean areAll);
  }

  /** The states cannot all be explored. A search of single states can say why. */
  public static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient ListedStates states;
    private final transient List<int[]> path;
    private final transient Semantics semantics;

    private Fault(ListedStates states, List<int[]> path, Semantics semantics) {
      this.states = states;
      this.path = path;
      this.semantics = semantics;
    }

    /** Returns the error with the trace to it, or throws that. Call it on the job's own thread. */
    public InputException located() {
      states.follow(path);
      return semantics.span.error(
          "a step of this specification cannot be worked out for sets of states",
          "Use --search breadth-first.");
    }
  }

  /** More states may decide a game around an error, but an infinite model always has more. */
  private static final int MOST_ROUNDS_AT_FAULT = 3;

  private final StateGraph graph;
  private final Semantics semantics;
  private final ProcessModel model;
  private final Settings settings;

  private final @Nullable StateSet earlier;
  private @Nullable VectorDescription description;
  private @Nullable ReachableStates reachable;
  private @Nullable StateSet latest;
  private int roundsAtFault;

  public SetSearch(StateGraph graph, ProcessModel model, Settings settings) {
    this.graph = graph;
    this.semantics = graph.discovery().semantics;
    this.model = model;
    this.settings = settings;
    this.earlier = (StateSet) graph.discovery().foundAsSets;
  }

  /** Returns whether an earlier job has found all states. */
  boolean hasStates() {
    return earlier != null;
  }

  /** Does what cannot be done while other threads take steps, and returns the states known. */
  public double prepare() {
    description =
        earlier == null && description == null ? new VectorDescription(semantics) : description;
    return earlier == null ? 0 : earlier.roughSize();
  }

  /** Components keep their steps, but one process works out all its data anew in each state. */
  int dataOfStep() {
    Value state = graph.discovery().term(model.stateCount() - 1);
    Value process = state.parts.length == 1 ? state.parts[0] : state;
    return process.head instanceof ControlLocation ? process.weight - 1 - process.parts.length : 0;
  }

  /** Warns of a variable that keeps growing, unless all states have been found. */
  void watchGrowth(Settings listener) {
    if (earlier == null && (latest == null || latest.canGrow())) {
      graph.discovery().watchGrowth(listener);
    }
  }

  /** Keeps the states for later jobs, if all have been found. The search must be waiting. */
  void share() {
    // Jobs that run side by side would otherwise depend on which is first.
    if (latest != null && !latest.canGrow() && Thread.holdsLock(graph)) {
      graph.discovery().foundAsSets = latest;
    }
  }

  /** Returns all states, or throws a {@link Fault}. */
  public StateSet allStates(Effort effort) {
    StateSet states = firstStates(effort);
    while (!states.isComplete()) {
      states = states.isFaulty() ? fail(states, effort) : moreStates(effort);
    }
    return states;
  }

  /**
   * Decides a formula, or throws why that cannot be done.
   *
   * @param auditor checks each step of the solver, unless it is null
   */
  public SetVerdict decide(Compiler compiler, @Nullable Solver auditor, Effort effort) {
    StateSet states = firstStates(effort);
    roundsAtFault = 0;
    for (long scale = 1; ; scale = Math.min(GROWTH * scale, Integer.MAX_VALUE)) {
      SetVerdict verdict = decideOn(states, scale, compiler, auditor, effort);
      if (verdict != null) {
        return verdict;
      }
      boolean goesOn = states.canGrow() && roundsAtFault < MOST_ROUNDS_AT_FAULT;
      states = goesOn ? moreStates(effort) : fail(states, effort);
    }
  }

  /** Returns whether another formula is soon found to hold on the states of a verdict. */
  public boolean provesOn(SetVerdict earlier, Compiler compiler, Effort effort) {
    StateSet states = earlier.game().states;
    try {
      return DeepTask.run(
          states.levelCount(),
          "the formula",
          () -> {
            SetVerdict verdict = decideOn(states, 1, compiler, null, effort);
            return verdict != null && verdict.holds();
          });
    } catch (InputException | LimitException | MoreLabelsNeeded | Effort.Spent notWorthMore) {
      return false;
    }
  }

  /** Returns null if it takes more states. */
  private @Nullable SetVerdict decideOn(
      StateSet states, long scale, Compiler compiler, @Nullable Solver auditor, Effort effort) {
    ListedStates listed = new ListedStates(graph, model.names(), states, settings);
    Positions positions = compiler.positions(listed.labelTexts(), states.isComplete());
    Product product = new Product(listed, positions, false, settings);
    ChoiceGraph choices;
    try {
      choices = new ChoiceGraph(product.choices);
    } catch (MoreLabelsNeeded e) {
      return null;
    }
    ProductGame game = new ProductGame(states, choices, effort);
    int first = FIRST_PAIRS / Math.max(1, states.labels.size());
    long more = scale * Math.max(FEWEST_POSITIONS, Math.min(MOST_FIRST_POSITIONS, first));
    do {
      game.explore((int) Math.min(more, Integer.MAX_VALUE));
      SetSolution solution = SetSolver.solve(game, auditor, settings);
      if (solution != null) {
        return new SetVerdict(solution, product, listed, choices);
      }
      more *= GROWTH;
    } while (game.canGrow() && !states.canGrow());
    if (states.isComplete()) {
      throw choices.refusal(game.refusedPositions());
    }
    roundsAtFault += game.meetsFault() ? 1 : 0;
    return null;
  }

  private StateSet firstStates(Effort effort) {
    return earlier != null ? bounded(earlier) : moreStates(effort);
  }

  private StateSet moreStates(Effort effort) {
    // It is let go of meanwhile, so that a search which fails frees its memory.
    ReachableStates search =
        reachable != null
            ? reachable
            : new ReachableStates(
                requireNonNull(description)
                    .system(settings, effort::spendTransitions, VectorSystem.MANY_VALUES));
    reachable = null;
    StateSet states = search.nextRound(effort);
    reachable = states.canGrow() ? search : null;
    latest = states;
    return bounded(states);
  }

  /** The default limit is for states that are listed, but a lower one is meant for any. */
  private StateSet bounded(StateSet states) {
    int most = settings.limit(Limit.NODES);
    if (most < Limit.NODES.defaultValue() && states.roughSize() > most) {
      throw semantics.span.pastLimit(
          Limit.NODES,
          settings,
          "the model has too many states; " + Blame.mostValues(states.system));
    }
    return states;
  }

  private StateSet fail(StateSet states, Effort effort) {
    ListedStates listed = new ListedStates(graph, model.names(), states, settings);
    throw new Fault(listed, states.pathToFault(effort), semantics);
  }
}
