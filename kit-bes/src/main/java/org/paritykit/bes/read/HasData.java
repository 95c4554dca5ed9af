package org.paritykit.bes.read;

import org.paritykit.model.run.InputException;

/** Ends the reading of a text that needs the reader of systems with parameters. */
final class HasData extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What to say to a caller who asked for a system without data. */
  final InputException refusal;

  HasData(InputException refusal) {
    super(null, null, false, false);
    this.refusal = refusal;
  }
}
