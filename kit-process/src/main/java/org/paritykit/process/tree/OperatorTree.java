package org.paritykit.process.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;

/**
 * A specification as leaves that run in parallel, at any depth beneath its operators, and the ways
 * in which they step together. Threads may share it.
 *
 * <p>Besides the synchronisations there is one more step: {@code Terminate}, once all leaves have
 * ended.
 */
public final class OperatorTree {
  /** In the order of the text. */
  public final List<Leaf> leaves;

  /** States as vectors with a slot for each leaf, in the same order. */
  public final Slots slots;

  /** For each node the one above it, or -1. Nodes are numbered from the root, depth first. */
  public final IntList parents = new IntArrayList();

  /** For each leaf the number of its node. */
  public final IntList nodesOfLeaves = new IntArrayList();

  private final Node root;

  public OperatorTree(Semantics semantics) {
    root = new Node(semantics);
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    IntArrayList pendingParents = IntArrayList.of(-1);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      int number = parents.size();
      parents.add(pendingParents.popInt());
      List<Node> children = node.children();
      for (int index = children.size() - 1; index >= 0; index--) {
        pending.push(children.get(index));
        pendingParents.push(number);
      }
      if (children.isEmpty()) {
        nodes.add(node);
        nodesOfLeaves.add(number);
      }
    }
    slots = new Slots(semantics, root, nodes, new Context[0]);
    List<Leaf> all = new ArrayList<>();
    for (int slot = 0; slot < nodes.size(); slot++) {
      all.add(new Leaf(semantics, slot, slots.context(slot)));
    }
    leaves = List.copyOf(all);
  }

  /**
   * Works out the synchronisations, or returns null if it meets more than so many. Without an
   * {@code allow} their number is exponential in that of the leaves. Call it outside {@link
   * Stepper#run}.
   *
   * @param names for each leaf, the action names of its steps: {@link Leaf#actionNames}, or those
   *     met so far if that cannot tell
   */
  public @Nullable List<Synchronisation> synchronisations(
      List<? extends Collection<ActionNames>> names, int most, Stepper stepper) {
    return stepper
        .run(() -> new SynchronisationFinder(names, most, stepper).all(root))
        .orElse(null);
  }
}
