package org.paritykit.cli.terminal;

import java.io.IOException;

/** Standard output takes no more, so the run ends. */
public final class OutputLostException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean closedPipe;

  OutputLostException(IOException cause, boolean closedPipe) {
    super("cannot write to standard output: " + cause.getMessage(), cause);
    this.closedPipe = closedPipe;
  }

  /** Returns whether the reader has merely seen enough, as {@code head} does. */
  public boolean isClosedPipe() {
    return closedPipe;
  }
}
