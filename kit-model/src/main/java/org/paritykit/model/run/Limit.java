package org.paritykit.model.run;

import java.util.Locale;

/** A bound on a job, far above real use, that turns a runaway into a refusal. */
public enum Limit {
  /** Nodes of a game, states of a model, or equations of a system. */
  NODES(1_000_000_000),
  /** Edges of a game, transitions of a model, or operands of a system. */
  EDGES(2_000_000_000),
  /** Mebibytes of text from one pipe, stream or archive, which a temporary file has to hold. */
  STREAM_SIZE(65_536),
  /** Bytes in one label, name or other token. */
  LABEL_LENGTH(1 << 20),
  /** Bytes in a formula or a specification. */
  TEXT_SIZE(16 << 20),
  /** Depth of brackets and operators in a formula, a specification or a label. */
  NESTING(10_000),
  /** Positions of a formula, one for each valuation of its free variables, and their values. */
  POSITIONS(1_000_000),
  /** Values that one quantifier ranges over. */
  VALUES(1_000_000),
  /** Equations applied to evaluate one data expression. */
  EVALUATION_STEPS(10_000_000),
  /** Depth of the calls of functions that a specification defines. */
  RECURSION(100_000),

  /** States and edges of the automaton of a temporal formula. */
  AUTOMATON_SIZE(1_000_000),
  /** Ways in which the components of a specification step together, in a search by sets. */
  SYNCHRONISATIONS(1_000_000),
  /** The size of a determinisation: the states in all its sets, and twelve more for each set. */
  SUBSETS(100_000_000);

  private final int defaultValue;

  Limit(int defaultValue) {
    this.defaultValue = defaultValue;
  }

  /** {@return the bound that holds unless the settings give another} */
  public int defaultValue() {
    return defaultValue;
  }

  /** Returns the name as messages and the command line spell it, such as {@code label-length}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
