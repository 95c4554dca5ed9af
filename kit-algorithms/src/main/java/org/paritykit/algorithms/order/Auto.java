package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/**
 * The default. Zielonka's order solves ordinary games in a few passes, so it goes first and nothing
 * is spent on preprocessing. If it stalls, self-loops are settled and the rest is solved component
 * by component, where orders take turns with growing budgets and keep what the others settled.
 */
public final class Auto {
  /** The budget of the first attempt, in passes over the game. */
  private static final int FIRST_PASSES = 10;

  /** The first turns get this many times more, which sparse random games can need. */
  private static final int TURN_FACTOR = 12;

  private final Workspace workspace;
  private final Engine engine;
  private final Arena arena;

  public Auto(Workspace workspace) {
    this.workspace = workspace;
    engine = workspace.engine;
    arena = engine.arena;
  }

  /** Takes steps until the game is solved. */
  public void run() {
    run(FIRST_PASSES);
  }

  /** Likewise, with a first budget of some passes over the game. */
  void run(int firstPasses) {
    engine.effort.grant(firstPasses * ((long) arena.nodeCount + arena.edgeCount()));
    new Zielonka(workspace).run();
    if (engine.unjustifiedCount() > 0) {
      workspace.endTurn();
      settleSelfLoops();
      new Turns(workspace, TURN_FACTOR * firstPasses).run();
    }
  }

  private void settleSelfLoops() {
    workspace.closeLoops();
    IntArrayList settled = new IntArrayList();
    for (int node = 0; node < arena.nodeCount; node++) {
      if (!NodeState.isSettled(engine.state(node))
          && arena.hasEdge(node, node)
          && settleSelfLoop(node)) {
        settled.add(node);
      }
    }
    workspace.attractToSettled(settled);
  }

  private boolean settleSelfLoop(int node) {
    int winner = arena.priorities[node] & 1;
    if (arena.owners[node] != winner) {
      return workspace.toSettled.tryJustify(node, NodeState.infinity(winner));
    }
    engine.justifyAll(new int[] {node}, new int[] {node}, NodeState.infinity(winner));
    return true;
  }
}
