package org.paritykit.mucalc.sets;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.ProcessModel;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Product;
import org.paritykit.process.StateGraph;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.vector.ProcessVectors;
import org.paritykit.symbolic.game.SetGame;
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
  /** What one job has found serves the next on the same graph. */
  private static final Map<StateGraph, ReachableStates> SHARED =
      Collections.synchronizedMap(new WeakHashMap<>());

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

  private final StateGraph graph;
  private final Semantics semantics;
  private final ProcessModel model;
  private final Settings settings;

  /** Whether the job holds the graph's monitor, so that nobody else is searching it. */
  private final boolean isAlone;

  private @Nullable ReachableStates reachable;

  /** Call it on the job's own thread, with the model's lock. */
  public SetSearch(StateGraph graph, ProcessModel model, Settings settings) {
    this.graph = graph;
    this.semantics = graph.discovery().semantics;
    this.model = model;
    this.settings = settings;
    this.isAlone = Thread.holdsLock(graph);
  }

  /** Returns how many states an earlier job has found, at least. */
  public double statesKnown() {
    ReachableStates earlier = SHARED.get(graph);
    StateSet latest = earlier == null ? null : earlier.latest();
    return latest == null ? 0 : latest.roughSize();
  }

  /** Gives up what has been found, which frees its memory. */
  public void forget() {
    SHARED.remove(graph);
    reachable = null;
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
    for (long scale = 1; ; scale = Math.min(GROWTH * scale, Integer.MAX_VALUE)) {
      SetVerdict verdict = decideOn(states, scale, compiler, auditor, effort);
      if (verdict != null) {
        return verdict;
      }
      states = states.canGrow() ? moreStates(effort) : fail(states, effort);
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
    SetGame game = new SetGame(states, choices, effort);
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
    return null;
  }

  private StateSet firstStates(Effort effort) {
    ReachableStates shared = SHARED.get(graph);
    StateSet latest = shared == null ? null : shared.latest();
    reachable = isAlone ? shared : null;
    return latest != null && (isAlone || !latest.canGrow()) ? bounded(latest) : moreStates(effort);
  }

  private StateSet moreStates(Effort effort) {
    if (reachable == null) {
      reachable =
          new ReachableStates(ProcessVectors.of(semantics, settings, effort::spendTransitions));
      if (isAlone) {
        SHARED.put(graph, reachable);
      }
    }
    boolean hasEnded = false;
    try {
      StateSet states = reachable.nextRound(effort);
      hasEnded = true;
      return bounded(states);
    } finally {
      if (!hasEnded && !reachable.canGoOn()) {
        forget();
      }
    }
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
