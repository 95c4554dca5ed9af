package org.paritykit.bes.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.bes.instantiate.Instance;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.Query;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.linear.LinearSystem;
import org.paritykit.data.linear.LinearVectors;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.game.LocationGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.solve.SetSolver;
import org.paritykit.symbolic.states.ReachableStates;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Blame;
import org.paritykit.symbolic.turns.Effort;

/**
 * One job's search of a system by sets. Instances are found in rounds, and the game is solved after
 * each, so an infinite system is decided where a finite part decides it.
 */
public final class InstanceSets {
  /** More instances may decide a game around a doubt, but an infinite system always has more. */
  private static final int MOST_ROUNDS_IN_DOUBT = 3;

  final SystemCode code;
  final SystemPositions positions;

  private final LinearSystem linear;
  private final Settings settings;
  private final int mostValues;

  /** The search met what cannot be worked out. A search of single instances can say why. */
  static final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The instances on the way to it. */
    final transient Set<Instance> path;

    private Doubt(Set<Instance> path) {
      super(null, null, false, false);
      this.path = path;
    }
  }

  /** Moves have no labels, and one that cannot be worked out leads to a doubt. */
  private static final class Moves implements LinearVectors.Meaning {
    @Override
    public String label(Object head, List<Value> values, Evaluator evaluator) {
      return "";
    }

    @Override
    public int doubted(VectorSystem.Moves moves) {
      return SystemPositions.DOUBT;
    }
  }

  /**
   * Compiles the commands, on the thread that compiles.
   *
   * @param counts whether it is for {@link #count}, which needs instances that no value does
   * @param mostValues the number of values past which a struct or a list is split
   */
  static InstanceSets of(SystemCode code, boolean counts, int mostValues, Settings settings) {
    Fuel fuel = code.program.evaluator().fuel;
    return fuel.runDeep(code.span, () -> new InstanceSets(code, counts, mostValues, settings));
  }

  private InstanceSets(SystemCode code, boolean counts, int mostValues, Settings settings) {
    this.mostValues = mostValues;
    this.code = code;
    this.settings = settings;
    GuardedOperands operands = new GuardedOperands(code.reduced, code.signs(), counts);
    positions = operands.positions;
    Map<Variable, Value> constants = new HashMap<>();
    for (PredicateVariable variable : code.reduced.variables) {
      for (Variable parameter : variable.parameters) {
        Value constant = code.reduced.constant(parameter);
        if (constant != null) {
          constants.put(parameter, constant);
        }
      }
    }
    linear =
        new LinearSystem(
            code.program, code.span, positions.locations, operands.commands, constants);
  }

  /** Finds the value of the query. */
  SetValue decide(Effort effort) {
    ReachableStates search = search();
    for (int roundsInDoubt = 0; ; ) {
      LocationGame game = nextRound(search, effort);
      SetSolution solution = SetSolver.solve(game, null, settings);
      if (solution != null) {
        return new SetValue(this, solution);
      }
      int doubts = doubts(game, game.nodes());
      if (!game.states.canGrow() || (doubts != EMPTY && ++roundsInDoubt == MOST_ROUNDS_IN_DOUBT)) {
        throw doubt(game, doubts, game.nodes());
      }
    }
  }

  /**
   * Counts the instances that the query leads to, as a search of single ones would.
   *
   * @throws Effort.Spent if there is more to find when a slot has so many values
   */
  BigInteger count(int mostInSlot, Effort effort) {
    ReachableStates search = search();
    while (true) {
      LocationGame game = nextRound(search, effort);
      int nodes = new Constants(game, positions).unsettled();
      if (doubts(game, nodes) != EMPTY) {
        throw doubt(game, doubts(game, nodes), nodes);
      }
      if (game.forest.intersection(nodes, game.unexplored()) == EMPTY) {
        return game.size(game.at(nodes, positions.ofInstances()));
      }
      VectorSystem system = game.states.system;
      for (int slot = 0; slot < system.initial().length; slot++) {
        if (slot != system.locationSlot() && system.valueCount(slot) > mostInSlot) {
          throw new Effort.Spent();
        }
      }
    }
  }

  private ReachableStates search() {
    Query query = code.reduced.query;
    List<Value> values = new ArrayList<>();
    for (int index = 0; index < query.values().size(); index++) {
      if (code.reduced.isKept(query.reference().target.parameters.get(index))) {
        values.add(query.values().get(index));
      }
    }
    LinearVectors.State start = new LinearVectors.State(positions.initial(), values);
    return new ReachableStates(LinearVectors.of(linear, start, new Moves(), settings, mostValues));
  }

  private LocationGame nextRound(ReachableStates search, Effort effort) {
    StateSet states = search.nextRound(effort);
    // The default limit is for instances that are listed, but a lower one is meant for any.
    int most = settings.limit(Limit.NODES);
    if (most < Limit.NODES.defaultValue() && states.roughSize() > most) {
      throw code.span.pastLimit(
          Limit.NODES,
          settings,
          "the instances make too many nodes; " + Blame.mostValues(states.system));
    }
    return new LocationGame(states, positions, effort);
  }

  private static int doubts(LocationGame game, int nodes) {
    BitSet doubt = new BitSet();
    doubt.set(SystemPositions.DOUBT);
    return game.at(nodes, doubt);
  }

  private Doubt doubt(LocationGame game, int doubts, int among) {
    return new Doubt(instances(game, game.shortestPath(doubts, among, game.positions.expanded)));
  }

  /** Returns those of some nodes that are instances. */
  Set<Instance> instances(LocationGame game, Collection<int[]> nodes) {
    Set<Instance> instances = new HashSet<>();
    BitSet wanted = positions.ofInstances();
    LinearVectors vectors = (LinearVectors) game.states.system;
    for (int[] node : nodes) {
      if (wanted.get(node[game.positionLevel])) {
        LinearVectors.State state = vectors.state(game.states.bySlot(node));
        instances.add(new Instance(positions.equationOf(state.location()), state.values()));
      }
    }
    return instances;
  }
}
