package org.paritykit.algorithms.region;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.justify.engine.Effort;
import org.paritykit.justify.engine.Engine;
import org.paritykit.model.graph.StrongComponents;

/** Strongly connected components of a part of a game. The search counts as the solver's effort. */
public final class GameComponents extends StrongComponents {
  private final Effort effort;
  private @Nullable IntUnaryOperator edges;
  private @Nullable Consumer<IntList> sink;

  public GameComponents(Engine engine) {
    super(engine.arena.nodeCount, engine.arena.offsets, engine.arena.targets);
    effort = engine.effort;
  }

  /**
   * Reports the components that some roots reach among some members, each after all that it
   * reaches.
   *
   * @param edges gives for each node the edges to follow, as a direct justification
   */
  public void find(IntList members, IntList roots, IntUnaryOperator edges, Consumer<IntList> sink) {
    this.edges = edges;
    this.sink = sink;
    effort.spend(members.size());
    for (int position = 0; position < members.size(); position++) {
      include(members.getInt(position));
    }
    for (int position = 0; position < roots.size(); position++) {
      searchFrom(roots.getInt(position));
    }
    effort.spend(members.size());
    for (int position = 0; position < members.size(); position++) {
      exclude(members.getInt(position));
    }
  }

  @Override
  protected int edges(int node) {
    return requireNonNull(edges).applyAsInt(node);
  }

  @Override
  protected void searched(int edgeCount) {
    effort.spend(1 + edgeCount);
  }

  @Override
  protected void found(IntList nodes, int from) {
    requireNonNull(sink).accept(nodes.subList(from, nodes.size()));
  }
}
