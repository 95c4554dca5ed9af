package org.paritykit.cli.batch;

/**
 * What became of one result, as a test.
 *
 * @param complaint why it fails or has no answer, in a line and then any details; else empty
 * @param isError whether it has no answer
 * @param nanos the time since the result before it
 */
public record Outcome(Subject subject, String complaint, boolean isError, long nanos) {}
