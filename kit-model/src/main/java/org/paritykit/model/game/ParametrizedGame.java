package org.paritykit.model.game;

import static java.util.Objects.checkIndex;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.GameSource;
import org.paritykit.model.run.Diagnostic;

/**
 * A parity game in which some nodes, the parameters, have an assigned winner: a play that reaches a
 * parameter ends there and is won by that player. Immutable.
 */
public final class ParametrizedGame {
  private final Game game;
  private final ImmutableSortedMap<Integer, Player> parameters;

  private ParametrizedGame(Game game, ImmutableSortedMap<Integer, Player> parameters) {
    this.game = game;
    this.parameters = parameters;
  }

  /**
   * Assigns winners to some nodes of a game.
   *
   * @param game any game
   * @param parameters the winner of each parameter, by node number
   * @return the parametrized game
   */
  public static ParametrizedGame of(Game game, Map<Integer, Player> parameters) {
    for (int node : parameters.keySet()) {
      checkIndex(node, game.nodeCount());
    }
    return new ParametrizedGame(game, ImmutableSortedMap.copyOf(parameters));
  }

  /** {@return the game without its parameters} */
  public Game game() {
    return game;
  }

  /** {@return the winner of each parameter, by node number} */
  public ImmutableSortedMap<Integer, Player> parameters() {
    return parameters;
  }

  /**
   * {@return a plain game with the same nodes and the same winners} In it each parameter has only a
   * self-loop, and priority 0 or 1 for its assigned winner.
   */
  public Game reduce() {
    Arena arena = game.arena;
    int[] priorities = Arrays.copyOf(arena.priorities, arena.nodeCount);
    boolean[] isParameter = new boolean[arena.nodeCount];
    int edgeCount = arena.edgeCount();
    for (Map.Entry<Integer, Player> parameter : parameters.entrySet()) {
      int node = parameter.getKey();
      isParameter[node] = true;
      priorities[node] = parameter.getValue().parity();
      edgeCount += 1 - game.successorCount(node);
    }
    int[] offsets = new int[arena.nodeCount + 1];
    int[] targets = new int[edgeCount];
    for (int node = 0; node < arena.nodeCount; node++) {
      int degree = isParameter[node] ? 1 : game.successorCount(node);
      if (isParameter[node]) {
        targets[offsets[node]] = node;
      } else {
        System.arraycopy(arena.targets, arena.offsets[node], targets, offsets[node], degree);
      }
      offsets[node + 1] = offsets[node] + degree;
    }
    return new Game(
        new Arena(arena.nodeCount, offsets, targets, priorities, arena.owners),
        game.initialNode(),
        game.labels.withArenaPriorities(new BeforeReduction()));
  }

  private final class BeforeReduction implements GameSource {
    private final GameSource source = game.labels.source();

    @Override
    public long priority(int node, int arenaPriority) {
      return source.priority(node, game.priority(node));
    }

    @Override
    public boolean lowestWins() {
      return source.lowestWins();
    }

    @Override
    public boolean isParameter(int node) {
      return parameters.containsKey(node) || source.isParameter(node);
    }

    @Override
    public int edgeCount(int arenaEdgeCount) {
      return source.edgeCount(game.edgeCount());
    }

    @Override
    public List<Diagnostic> warnings() {
      return source.warnings();
    }
  }
}
