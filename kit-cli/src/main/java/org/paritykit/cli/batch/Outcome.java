package org.paritykit.cli.batch;

import java.util.List;
import org.paritykit.model.run.Diagnostic;

/**
 * What became of one result, as a test.
 *
 * @param complaint why it fails or has no answer, in a line and then any details; else empty
 * @param isError whether it has no answer
 * @param nanos the time since the result before it
 */
public record Outcome(
    Subject subject, String complaint, boolean isError, List<Diagnostic> warnings, long nanos) {}
