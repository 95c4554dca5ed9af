package org.paritykit.bench.inputs;

import java.nio.file.Path;

/**
 * A state space to be reduced.
 *
 * @param hidden names of actions with commas between them, or nothing
 */
public record Reduction(Path model, String hidden, String equivalence) {}
