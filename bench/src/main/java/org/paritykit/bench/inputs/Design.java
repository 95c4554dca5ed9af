package org.paritykit.bench.inputs;

import java.nio.file.Path;

/** Two specifications that are branching bisimilar, with divergence. */
public record Design(Path implementation, Path specification) {}
