package org.paritykit.process.tree;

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
 * <p>To take one synchronisation in a state, give the composer of {@link #slots} the local states
 * of its participants, {@linkplain org.paritykit.process.step.LocalState#restricted restricted} to
 * their names, and null for the other leaves. That solves open sums too. {@link Slots#term} and
 * {@link Slots#vector} lead from vectors to the terms that a state graph numbers, and back.
 *
 * <p>Besides the synchronisations there is one more step: {@code Terminate}, once all leaves have
 * ended. The composer of {@link #slots} finds that one too.
 */
public final class OperatorTree {
  /** In the order of the text. */
  public final List<Leaf> leaves;

  /** States as vectors with a slot for each leaf, in the same order. */
  public final Slots slots;

  private final Node root;

  public OperatorTree(Semantics semantics) {
    root = new Node(semantics);
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      List<Node> children = node.children();
      for (int index = children.size() - 1; index >= 0; index--) {
        pending.push(children.get(index));
      }
      if (children.isEmpty()) {
        nodes.add(node);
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
