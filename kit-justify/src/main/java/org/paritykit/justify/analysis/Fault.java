package org.paritykit.justify.analysis;

/** A node at which a definition is not met, and a sentence that says how. */
public record Fault(int node, String reason) {}
