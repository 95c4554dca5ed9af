package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.algorithms.region.Attractor;
import org.paritykit.algorithms.region.Parameters;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/**
 * Zielonka's algorithm, the paper's Algorithm 2.
 *
 * <p>The recursion needs no stack. In the call for priority p every justified node has level at
 * least p, and the subgame is the unjustified nodes up to p. So a call goes to the highest
 * parameter below p, and a return to the lowest parameter, skipping calls that have nothing left to
 * do. The work is that of the steps and resets, never that of a whole subgame.
 */
public final class Zielonka {
  private final Engine engine;
  private final Parameters parameters;
  private final Attractor attractor;
  private final IntArrayList queue;
  private final IntArrayList heads = new IntArrayList();

  public Zielonka(Workspace workspace) {
    engine = workspace.engine;
    parameters = workspace.parameters;
    attractor = workspace.ofUnjustified;
    queue = workspace.queue;
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    int p = NodeState.INFINITY;
    while (!parameters.isEmpty() && !engine.effort.isExhausted()) {
      int lower = parameters.highestBelow(p);
      if (lower != Parameters.NONE) {
        p = lower;
        attractToPriority(p);
      } else {
        p = parameters.lowest();
        engine.assumeLevelsFrom(p);
        attractForOpponent(p);
        attractResetNodes(p);
      }
      // The end of the first loop: a node of priority p has that level, justified or not.
      attractor.justifyHeads(heads(p), p);
    }
  }

  /** The first loop, on entry to a call. */
  private void attractToPriority(int p) {
    if (parameters.lowest() < p) {
      queue.clear();
      parameters.appendTo(queue, p);
      attractor.attract(queue, 0, p);
    }
  }

  /** The second loop. The subgame is solved, so only a parameter of priority p can start it. */
  private void attractForOpponent(int p) {
    attractor.attractStartingWith(heads(p), queue, p + 1);
  }

  /** The first loop again. Only the nodes that the second has reset are left to attract. */
  private void attractResetNodes(int p) {
    attractor.attractStartingWith(engine.resetLog(), queue, p);
    parameters.addResets();
  }

  private IntArrayList heads(int p) {
    heads.clear();
    parameters.appendTo(heads, p);
    return heads;
  }
}
