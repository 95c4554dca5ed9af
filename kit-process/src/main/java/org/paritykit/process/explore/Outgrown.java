package org.paritykit.process.explore;

/** Memory ran out during an exploration. The message says what keeps growing. */
public final class Outgrown extends OutOfMemoryError {
  private static final long serialVersionUID = 1;

  Outgrown(String growth) {
    super(growth);
  }
}
