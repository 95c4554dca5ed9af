package org.paritykit.model.explore;

/** Memory ran out during an exploration. The message says what keeps growing. */
public final class Outgrown extends OutOfMemoryError {
  private static final long serialVersionUID = 1;

  public Outgrown(String growth) {
    super(growth);
  }
}
