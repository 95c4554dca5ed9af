package org.paritykit.model.generate;

/** A game that gives its nodes one by one, and so takes no memory. */
interface Blueprint {
  int nodeCount();

  /** Counts the edges without making them. */
  long edgeCount();

  /** Gives all nodes, in order. */
  void emit(NodeSink sink);

  /** Takes nodes. */
  @FunctionalInterface
  interface NodeSink {
    /** Takes the next node. Its successors are the first {@code degree} of a reused array. */
    void node(int node, int priority, int owner, int[] successors, int degree);
  }
}
