package org.paritykit.algorithms.tangle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import org.paritykit.algorithms.region.GameComponents;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/** Learns the tangles of a region: the bottom components under its winner's strategy. */
public final class TangleExtractor {
  private final Engine engine;
  private final Arena arena;
  private final GameComponents components;
  private final Tangles tangles;
  private final IntArrayList escapes = new IntArrayList();

  /** The tangles without escapes that have been found, by winner. */
  private final IntArrayList[] dominions = {new IntArrayList(), new IntArrayList()};

  public TangleExtractor(Engine engine, GameComponents components, Tangles tangles) {
    this.engine = engine;
    this.components = components;
    this.tangles = tangles;
    arena = engine.arena;
  }

  /** Returns a player's tangles that have no escapes. The caller empties the list. */
  public IntList dominions(int player) {
    return dominions[player];
  }

  /** Learns from a region of the justification. All that it finds there is worth keeping. */
  public void learn(IntList region, IntList roots, int winner) {
    learn(region, roots, winner, engine::direct, true);
  }

  /** Learns from a region in which the winner wins every cycle that follows a strategy. */
  void learn(IntList region, IntList roots, int winner, IntUnaryOperator strategy, boolean all) {
    components.find(
        region,
        roots,
        strategy,
        component -> {
          if (isTangle(component, winner, strategy)
              && (tangles.isNew(component, strategy) || all || escapes.isEmpty())) {
            int tangle = tangles.add(winner, component, strategy, escapes);
            if (escapes.isEmpty()) {
              dominions[winner].add(tangle);
            }
          }
        });
  }

  /** Whether a component has a cycle and reaches no other in the region. Collects its escapes. */
  private boolean isTangle(IntList component, int winner, IntUnaryOperator strategy) {
    escapes.clear();
    boolean cyclic = false;
    int settled = NodeState.infinity(winner) | NodeState.JUSTIFIED;
    for (int position = 0; position < component.size(); position++) {
      int node = component.getInt(position);
      int direct = strategy.applyAsInt(node);
      for (int edge = 0, degree = Direct.size(arena, node, direct); edge < degree; edge++) {
        int target = Direct.target(arena, node, direct, edge);
        if (components.isInComponent(target)) {
          cyclic = true;
        } else if (components.isIncluded(target)) {
          return false;
        } else if (engine.state(target) != settled) {
          escapes.add(target);
        }
      }
    }
    return cyclic;
  }
}
