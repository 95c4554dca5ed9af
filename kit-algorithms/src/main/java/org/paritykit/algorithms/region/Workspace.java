package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/**
 * An engine with the arrays that orders need beside it, shared by those that take turns.
 *
 * <p>Between turns every justified node is settled, no other node can be attracted to a settled
 * one, and {@link #parameters} lists the nodes in scope.
 */
public final class Workspace {
  public final Engine engine;
  public final Parameters parameters;
  public final Attractor ofUnjustified;
  public final Attractor byBounds;
  public final Attractor toSettled;

  /** Takes over a fresh engine, and settles the dead ends, which the paper's games lack. */
  public Workspace(Engine engine) {
    this.engine = engine;
    ofUnjustified = Attractor.ofUnjustified(engine);
    byBounds = Attractor.byBounds(engine);
    toSettled = Attractor.toSettled(engine);
    Arena arena = engine.arena;

    IntArrayList deadEnds = new IntArrayList();
    for (int node = 0; node < arena.nodeCount; node++) {
      if (arena.offsets[node] == arena.offsets[node + 1]) {
        engine.justify(node, Direct.ALL, NodeState.infinity(1 - arena.owners[node]));
        deadEnds.add(node);
      }
    }
    attractToSettled(deadEnds);
    parameters = new Parameters(engine);
  }

  /** Settles all that is forced into some settled nodes. */
  public void attractToSettled(IntList settled) {
    for (int player = 0; player < 2; player++) {
      IntArrayList queue = new IntArrayList();
      for (int position = 0; position < settled.size(); position++) {
        if (NodeState.hypothesis(engine.state(settled.getInt(position))) == player) {
          queue.add(settled.getInt(position));
        }
      }
      toSettled.attract(queue, 0, NodeState.infinity(player));
    }
  }

  /** Settles what self-loops decide. The attractors then pass over those that the owner loses. */
  public void settleSelfLoops() {
    ofUnjustified.closeLoops();
    byBounds.closeLoops();
    toSettled.closeLoops();
    Arena arena = engine.arena;
    IntArrayList settled = new IntArrayList();
    for (int node = 0; node < arena.nodeCount; node++) {
      if (!NodeState.isSettled(engine.state(node))
          && arena.hasEdge(node, node)
          && settleSelfLoop(node)) {
        settled.add(node);
      }
    }
    attractToSettled(settled);
  }

  private boolean settleSelfLoop(int node) {
    Arena arena = engine.arena;
    int winner = arena.priorities[node] & 1;
    if (arena.owners[node] != winner) {
      return toSettled.tryJustify(node, NodeState.infinity(winner));
    }
    engine.justifyAll(new int[] {node}, new int[] {node}, NodeState.infinity(winner));
    return true;
  }

  /** Keeps what a turn has settled and all that follows from it, and drops the rest. */
  public void endTurn() {
    IntArrayList settled = new IntArrayList();
    engine.restart(settled);
    parameters.clear();
    attractToSettled(settled);
  }

  /** Puts unsettled nodes in scope, whose successors are all among them or settled. */
  public void beginTurn(int[] nodes) {
    engine.wake(nodes);
    for (int node : nodes) {
      parameters.add(node);
    }
  }
}
