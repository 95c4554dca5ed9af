package org.paritykit.bes;

/** Which solution an equation asks for. */
public enum Sign {
  /** The least: a variable is false unless something makes it true. */
  MU,
  /** The greatest: a variable is true unless something makes it false. */
  NU
}
