package org.paritykit.algorithms.order;

import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Engine;
import org.paritykit.model.graph.Arena;

/**
 * The default. Zielonka's order solves ordinary games in a few passes, so it goes first and nothing
 * is spent on preprocessing. If it stalls, self-loops are settled and the rest is solved component
 * by component, where orders take turns with growing budgets and keep what the others settled.
 */
public final class Auto {
  /** The budget of the first attempt, in passes over the game. */
  private static final int FIRST_PASSES = 10;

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
    Zielonka.withWaitingHeads(workspace).run();
    if (engine.unjustifiedCount() > 0) {
      workspace.endTurn();
      workspace.settleSelfLoops();
      new Turns(workspace, firstPasses).run();
    }
  }
}
