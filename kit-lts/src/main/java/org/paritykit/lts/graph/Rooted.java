package org.paritykit.lts.graph;

/** Transitions, and the state in which they start. */
public record Rooted(Steps steps, int root) {}
