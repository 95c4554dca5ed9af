package org.paritykit.cli.batch;

import org.paritykit.model.run.Settings;

/** Something that may take long or fail, and so runs on a thread that can be given up. */
@FunctionalInterface
public interface Work<T> {
  T run(Settings settings);
}
