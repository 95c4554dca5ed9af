package org.paritykit.cli.simulate;

import org.jspecify.annotations.Nullable;

/** Where the lines of a session come from. */
interface Prompt extends AutoCloseable {
  String SIGN = "> ";

  /** Returns the next line, or null at the end of the input. */
  @Nullable String read();

  @Override
  default void close() {}
}
