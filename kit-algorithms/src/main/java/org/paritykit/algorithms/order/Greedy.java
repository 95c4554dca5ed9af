package org.paritykit.algorithms.order;

import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.Justifier;
import org.paritykit.justify.Order;

/** Always takes an executable step of the highest level. It looks at every node for each step. */
public final class Greedy implements Order {

  @Override
  public void solve(Justifier justifier) {
    while (!justifier.isSolved()) {
      int chosen = -1;
      long highest = -1;
      for (int node = 0; node < justifier.game().nodeCount(); node++) {
        DirectJustification direct = justifier.best(node);
        long level = justifier.level(node, direct);
        if (level > highest && justifier.canJustify(node, direct)) {
          chosen = node;
          highest = level;
        }
      }
      justifier.justify(chosen, justifier.best(chosen));
    }
  }
}
