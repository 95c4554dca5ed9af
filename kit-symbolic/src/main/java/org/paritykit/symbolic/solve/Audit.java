package org.paritykit.symbolic.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.Step;

/**
 * Checks steps on sets against an engine that works node by node. By the paper's first theorem, the
 * hypothesis of a winning justification names the winners of the game in which its unjustified
 * nodes are parameters. That game is listed and solved after every step.
 */
final class Audit {
  private static final int MOST_NODES = 1_000_000;

  private final SetGame game;
  private final Solver solver;
  private final Settings settings;
  private final List<int[]> vectors = new ArrayList<>();
  private final Object2IntOpenHashMap<IntList> numbers = new Object2IntOpenHashMap<>();
  private final Game compressed;
  private final Game original;

  Audit(SetGame game, int[] priorities, Solver solver, Settings settings) {
    this.game = game;
    this.solver = solver;
    this.settings = settings;
    BigInteger size = game.size(game.nodes());
    if (size.compareTo(BigInteger.valueOf(MOST_NODES)) > 0) {
      throw new LimitException(
          Limit.NODES, MOST_NODES, "an audit lists the game, which has " + size + " nodes");
    }
    Vectors.forEach(
        game.forest,
        game.nodes(),
        new int[game.levels],
        0,
        vector -> {
          numbers.put(new IntArrayList(vector), vectors.size());
          return vectors.add(vector.clone());
        });
    compressed = list(position -> position < priorities.length ? priorities[position] : 0);
    original = list(game.positions.graph::priority);
  }

  private Game list(IntUnaryOperator priority) {
    GameBuilder builder = Game.builder();
    for (int[] vector : vectors) {
      int position = vector[game.positionLevel];
      builder.addNode(
          Player.of(game.positions.graph.owner(position)), priority.applyAsInt(position));
    }
    int moves = game.moves(game.positions.expanded);
    for (int node = 0; node < vectors.size(); node++) {
      int source = node;
      int scope = game.forest.scope();
      forEachNode(
          game.successors(Vectors.setOf(game.forest, vectors.get(node)), moves),
          target -> builder.addEdge(source, target));
      game.forest.release(scope);
    }
    return builder.build();
  }

  private void forEachNode(int set, IntConsumer visitor) {
    Vectors.forEach(
        game.forest,
        set,
        new int[game.levels],
        0,
        vector -> {
          visitor.accept(numbers.getInt(IntArrayList.wrap(vector)));
          return true;
        });
  }

  void check(SetJustification justification, int favoured) {
    Map<Integer, Player> hypothesis = new HashMap<>();
    for (int player = 0; player < 2; player++) {
      for (Step step : justification.steps(player)) {
        if (step.reach() != SetJustification.OPEN) {
          forEachNode(
              step.nodes(),
              node -> require(hypothesis.put(node, Player.of(step.player())) == null, node));
        }
      }
    }
    Map<Integer, Player> parameters = unexplored(favoured);
    for (int node = 0; node < vectors.size(); node++) {
      if (!hypothesis.containsKey(node)) {
        parameters.putIfAbsent(node, Player.of(compressed.priority(node) % 2));
      }
    }
    Solution solution =
        solver.solve(ParametrizedGame.of(compressed, parameters).reduce(), settings);
    hypothesis.forEach((node, player) -> require(solution.winner(node) == player, node));
  }

  /** Checks the end result with the priorities as the formula has them. */
  void checkWinners(int evens, int favoured) {
    Solution solution =
        solver.solve(ParametrizedGame.of(original, unexplored(favoured)).reduce(), settings);
    for (int node = 0; node < vectors.size(); node++) {
      boolean isEvens = Vectors.contains(game.forest, evens, vectors.get(node));
      require((solution.winner(node) == Player.EVEN) == isEvens, node);
    }
  }

  private Map<Integer, Player> unexplored(int favoured) {
    Map<Integer, Player> parameters = new HashMap<>();
    forEachNode(game.unexplored(), node -> parameters.put(node, Player.of(favoured)));
    return parameters;
  }

  private void require(boolean holds, int node) {
    if (!holds) {
      throw new IllegalStateException(
          "the audit rejects a step on sets, at the node " + IntArrayList.wrap(vectors.get(node)));
    }
  }
}
