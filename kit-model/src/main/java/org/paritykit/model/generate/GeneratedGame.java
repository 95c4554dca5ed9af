package org.paritykit.model.generate;

import org.paritykit.model.format.pgsolver.StatementWriter;
import org.paritykit.model.game.Game;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** A member of one of the {@link GameFamilies}, not yet made. Immutable. */
public final class GeneratedGame {
  private final Blueprint blueprint;

  GeneratedGame(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  /** {@return the game, in memory} */
  public Game build() {
    return build(Settings.defaults());
  }

  /**
   * {@return the game, in memory}
   *
   * @param settings limits and progress
   * @throws LimitException if it has too many nodes or edges
   */
  public Game build(Settings settings) {
    int nodes = blueprint.nodeCount();
    int[] targets = new int[edgeCountWithinLimits(settings)];
    Arena arena = new Arena(nodes, new int[nodes + 1], targets, new int[nodes], new byte[nodes]);
    blueprint.emit(
        (node, priority, owner, successors, degree) -> {
          if ((node & 0xff) == 0) {
            settings.checkpoint("generating", node, nodes);
          }
          arena.priorities[node] = priority;
          arena.owners[node] = (byte) owner;
          System.arraycopy(successors, 0, targets, arena.offsets[node], degree);
          arena.offsets[node + 1] = arena.offsets[node] + degree;
        });
    return Game.of(arena, 0, NodeLabels.NONE);
  }

  /**
   * Writes the game in PGSolver's format, with the default settings.
   *
   * @param output where to
   */
  public void write(Output output) {
    write(output, Settings.defaults());
  }

  /**
   * Writes the game in PGSolver's format, without ever holding it.
   *
   * @param output where to
   * @param settings limits and progress
   * @throws LimitException if it has too many nodes or edges
   */
  public void write(Output output, Settings settings) {
    edgeCountWithinLimits(settings);
    TextWriter.write(
        output,
        settings,
        out -> {
          StatementWriter writer = new StatementWriter(out, NodeLabels.NONE);
          writer.header(blueprint.nodeCount());
          blueprint.emit(
              (node, priority, owner, successors, degree) ->
                  writer.node(node, priority, owner, successors, 0, degree));
        });
  }

  private int edgeCountWithinLimits(Settings settings) {
    check(Limit.NODES, blueprint.nodeCount(), settings);
    long edges = blueprint.edgeCount();
    check(Limit.EDGES, edges, settings);
    return (int) edges;
  }

  private static void check(Limit limit, long count, Settings settings) {
    if (count > settings.limit(limit)) {
      throw new LimitException(
          limit, settings.limit(limit), "the game would have " + count + " " + limit);
    }
  }
}
