package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.algorithms.dominion.DominionSearch;
import org.paritykit.algorithms.dominion.Dominions;
import org.paritykit.algorithms.region.Parameters;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * Lets a {@link DominionSearch} look at a copy of what is unsettled. Each dominion that it finds
 * enters the engine as a step on sets at level +∞, and all that is forced into it follows by single
 * steps.
 */
public final class DominionOrder {
  private final Workspace workspace;
  private final Engine engine;
  private final Arena arena;
  private final DominionSearch search;
  private final IntArrayList nodes = new IntArrayList();

  /** For an unsettled node, its number in the copy. */
  private final int[] numbers;

  DominionOrder(Workspace workspace, DominionSearch search) {
    this.workspace = workspace;
    this.search = search;
    engine = workspace.engine;
    arena = engine.arena;
    numbers = new int[arena.nodeCount];
  }

  /** Solves a whole game, whose self-loops are dominions that need no search. */
  public static void solve(Workspace workspace, DominionSearch search) {
    workspace.settleSelfLoops();
    new DominionOrder(workspace, search).run();
  }

  /** Takes steps until the scope is solved, the budget is spent, or the search gives up. */
  void run() {
    boolean found = true;
    while (found && !workspace.parameters.isEmpty() && !engine.effort.isExhausted()) {
      SolutionArrays dominions = search.find(copyUnsettled(), engine.effort);
      IntArrayList settled = Dominions.settle(engine, nodes, dominions.winners, moves(dominions));
      workspace.attractToSettled(settled);
      found = !settled.isEmpty();
    }
  }

  /** An edge to a settled node is left out: its owner loses by it, or would have been attracted. */
  private Arena copyUnsettled() {
    nodes.clear();
    Parameters parameters = workspace.parameters;
    for (int p = parameters.highestBelow(NodeState.INFINITY);
        p != Parameters.NONE;
        p = parameters.highestBelow(p)) {
      parameters.appendTo(nodes, p);
    }
    int count = nodes.size();
    int[] priorities = new int[count];
    byte[] owners = new byte[count];
    int edges = 0;
    for (int number = count - 1, rank = 0; number >= 0; number--) {
      int node = nodes.getInt(number);
      rank += (rank ^ arena.priorities[node]) & 1;
      numbers[node] = number;
      priorities[number] = rank;
      owners[number] = arena.owners[node];
      edges += arena.offsets[node + 1] - arena.offsets[node];
    }
    int[] offsets = new int[count + 1];
    int[] targets = new int[edges];
    for (int number = 0; number < count; number++) {
      offsets[number + 1] = copyRow(nodes.getInt(number), targets, offsets[number]);
    }
    engine.effort.spend(count);
    engine.effort.spend(edges);
    return new Arena(count, offsets, targets, priorities, owners);
  }

  private int copyRow(int node, int[] targets, int start) {
    int end = start;
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      if (!NodeState.isJustified(engine.state(arena.targets[edge]))) {
        targets[end++] = numbers[arena.targets[edge]];
      }
    }
    return end;
  }

  /** Returns the direct justifications of the decided nodes, in the game's own numbers. */
  private int[] moves(SolutionArrays dominions) {
    int[] directs = new int[nodes.size()];
    for (int number = 0; number < directs.length; number++) {
      boolean chooses = dominions.winners[number] == arena.owners[nodes.getInt(number)];
      directs[number] = chooses ? nodes.getInt(dominions.moves[number]) : Direct.ALL;
    }
    return directs;
  }
}
