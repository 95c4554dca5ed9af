package org.paritykit.justify;

/** Which nodes lose their justification when a step changes a node's hypothesis. */
public enum ResetSet {
  /** Only the nodes that reach the changed one. This is what justifications save. */
  LEAST,
  /**
   * Every node whose level is below the step's, as in solvers that keep no justification. It is the
   * largest set for which the paper's proofs hold.
   */
  LARGEST
}
