package org.paritykit.algorithms.order;

import org.paritykit.algorithms.region.Parameters;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/** Nested fixpoint iteration, the paper's Algorithm 1: justify a parameter of lowest priority. */
public final class Fixpoint {
  private final Engine engine;
  private final Arena arena;
  private final Parameters parameters;

  public Fixpoint(Workspace workspace) {
    engine = workspace.engine;
    arena = engine.arena;
    parameters = workspace.parameters;
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    int p = parameters.lowest();
    while (p != Parameters.NONE && !engine.effort.isExhausted()) {
      justify(parameters.any(p), p);
      p = parameters.lowest();
    }
  }

  private void justify(int node, int p) {
    int direct = winningDirectJustification(node);
    int winner = direct == Direct.ALL ? 1 - arena.owners[node] : arena.owners[node];
    // No parameter lies below p, and a level has the parity of its winner.
    engine.assumeLevelsFrom(p);
    engine.justify(node, direct, p + ((p ^ winner) & 1));
    parameters.addResets();
  }

  private int winningDirectJustification(int node) {
    int first = arena.offsets[node];
    int end = arena.offsets[node + 1];
    engine.effort.spend(1 + end - first);
    for (int edge = first; edge < end; edge++) {
      if (NodeState.hypothesis(engine.state(arena.targets[edge])) == arena.owners[node]) {
        return arena.targets[edge];
      }
    }
    return Direct.ALL;
  }
}
