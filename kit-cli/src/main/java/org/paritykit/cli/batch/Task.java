package org.paritykit.cli.batch;

import java.util.function.Function;
import org.paritykit.model.run.Settings;

/** The work for one result. */
public record Task(Subject subject, Function<Settings, Answer> work) {}
