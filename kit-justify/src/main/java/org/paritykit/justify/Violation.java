package org.paritykit.justify;

import java.io.Serializable;

/**
 * A place where a justification or a step does not meet a definition.
 *
 * @param node the offending node
 * @param reason a sentence for people, which names the node
 */
public record Violation(int node, String reason) implements Serializable {}
