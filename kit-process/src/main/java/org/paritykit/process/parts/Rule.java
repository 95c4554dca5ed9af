package org.paritykit.process.parts;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * One way in which parts step together, with all its data: a synchronisation vector.
 *
 * @param parts who takes part, in rising order
 * @param labels the label with which each does
 * @param result the label of the step; empty if it is hidden
 * @param hiddenAt for a hidden step, the depth in the tree of the node that hides it. It can happen
 *     at the same time as any step that leaves this node alone
 */
public record Rule(IntList parts, IntList labels, String result, int hiddenAt) {
  public boolean isHidden() {
    return result.isEmpty();
  }
}
