package org.paritykit.cli.batch;

/** The work for one result. */
public record Task(Subject subject, Work<Answer> work) {}
