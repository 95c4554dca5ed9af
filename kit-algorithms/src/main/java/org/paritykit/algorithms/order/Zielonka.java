package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.algorithms.region.Attractor;
import org.paritykit.algorithms.region.Parameters;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.State;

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

  public Zielonka(Workspace workspace) {
    engine = workspace.engine;
    parameters = workspace.parameters;
    attractor = workspace.ofUnjustified;
    queue = workspace.queue;
  }

  /** Takes steps until the scope is solved or the budget is spent. */
  public void run() {
    int p = State.INFINITY;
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
      justifyHeads(p);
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
    queue.clear();
    parameters.appendTo(queue, p);
    int flipped = 0;
    for (int head = 0; head < queue.size(); head++) {
      if (attractor.tryJustify(queue.getInt(head), p + 1)) {
        queue.set(flipped++, queue.getInt(head));
      }
    }
    queue.size(flipped);
    attractor.attract(queue, 0, p + 1);
  }

  /** The first loop again. Only the nodes that the second has reset are left to attract. */
  private void attractResetNodes(int p) {
    IntArrayList reset = engine.resetLog();
    queue.clear();
    for (int position = 0; position < reset.size(); position++) {
      int node = reset.getInt(position);
      if (attractor.isBelow(node, p) && attractor.tryJustify(node, p)) {
        queue.add(node);
      }
    }
    parameters.addResets();
    if (parameters.highestBelow(p) != Parameters.NONE) {
      attractor.attract(queue, 0, p);
    }
  }

  /** The end of the first loop: nodes of priority p have that level whether justified or not. */
  private void justifyHeads(int p) {
    queue.clear();
    parameters.appendTo(queue, p);
    for (int head = queue.size() - 1; head >= 0; head--) {
      attractor.tryJustify(queue.getInt(head), p);
    }
  }
}
