package org.paritykit.symbolic.game;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.diagram.sets.Saturation;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.states.ShortestPath;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/**
 * A system whose states are the nodes themselves: its location slot holds their positions. The
 * graph has one label, and says where each position may lead.
 */
public final class LocationGame extends SetGame {
  private final int transitions;
  private final Map<BitSet, Integer> movesBySources = new HashMap<>();

  public LocationGame(StateSet states, PositionGraph graph, Effort first) {
    super(states, new PositionTable(graph, 1), states.levelOf(states.system.locationSlot()), first);
    transitions = states.unlabelled(model);
    nodes = model.states();
    positions.expand(positionsOf(nodes), 0, effort);
    int unknown = forest.union(model.postponed(), model.faulty());
    unexplored =
        forest.union(
            at(nodes, positions.refused),
            at(unknown, positions.where(position -> !positions.isConstant(position))));
  }

  @Override
  public int moves(BitSet sources) {
    Integer known = movesBySources.get(sources);
    if (known != null) {
      return known;
    }
    int relation = relations.product(filter(sources), transitions);
    roots.add(relation);
    movesBySources.put((BitSet) sources.clone(), relation);
    return relation;
  }

  /** Returns a shortest path to a goal among some nodes, by the moves of some positions. */
  public List<int[]> shortestPath(int goal, int among, BitSet sources) {
    List<ShortestPath.Edges> edges = List.of(new ShortestPath.Edges(moves(sources), among, 1));
    int start = Vectors.setOf(forest, initial);
    return requireNonNull(ShortestPath.find(forest, levels, start, goal, edges, Integer.MAX_VALUE))
        .vectors();
  }

  /** Returns the nodes that the initial one reaches if only some have moves. */
  public int reachedThrough(int passable) {
    return reachedBy(relations.product(relations.filter(passable), transitions));
  }

  /** Returns the nodes that the initial one reaches by the moves of a relation. */
  public int reachedBy(int moves) {
    return new Saturation(forest, levels, moves, null).from(Vectors.setOf(forest, initial));
  }
}
