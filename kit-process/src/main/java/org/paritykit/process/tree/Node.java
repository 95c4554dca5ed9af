package org.paritykit.process.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.SingleStep;

/**
 * A node of the operator tree: a network that keeps its parts in all states, or else a leaf.
 *
 * <p>The tree is read off the initial state, in which names that only abbreviate a subsystem have
 * been replaced. The root keeps its parts in any case. Further in, a part that ends drops out of
 * its network, and one that becomes {@code P || Q} adds two. A network to which that can happen is
 * a leaf, whose local states are whole terms.
 */
final class Node {
  final Value initial;

  /** Where it stands among the operators around it. */
  final Context context;

  private final boolean isRoot;
  private @Nullable List<Node> children;
  private SingleStep.@Nullable Table singles;

  Node(Semantics semantics) {
    this(semantics.initial, semantics.outermost, true);
  }

  private Node(Value initial, Context context, boolean isRoot) {
    this.initial = initial;
    this.context = context;
    this.isRoot = isRoot;
  }

  Network network() {
    return (Network) initial.head;
  }

  /** Returns its parts, or nothing for a leaf. */
  synchronized List<Node> children() {
    if (children == null) {
      List<Node> parts = new ArrayList<>();
      if (isRoot || (initial.head instanceof Network && Future.keepsItsParts(initial))) {
        Context inner = context.beneath(network()).ofParts();
        for (Value part : initial.parts) {
          parts.add(new Node(part, inner, false));
        }
      }
      children = parts;
    }
    return children;
  }

  synchronized SingleStep.Table singles() {
    if (singles == null) {
      singles = new SingleStep.Table(context);
    }
    return singles;
  }
}
