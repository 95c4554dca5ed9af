package org.paritykit.mucalc.formula;

import org.paritykit.mucalc.formula.Phrase.Level;

/**
 * A regular formula: a set of sequences of labels, built from {@link Action}s. Immutable.
 *
 * <pre>{@code
 * Regular unanswered = Action.named("ask").then(Action.named("reply").not().star());
 * }</pre>
 */
public sealed class Regular permits Action {
  final Phrase phrase;

  Regular(Phrase phrase) {
    this.phrase = phrase;
  }

  /**
   * {@return this followed by another}
   *
   * @param next what follows
   */
  public Regular then(Regular next) {
    return new Regular(asPart().join(Level.SEQUENCE, " . ", next.asPart()));
  }

  /**
   * {@return the choice between this and another}
   *
   * @param other the other option
   */
  public Regular or(Regular other) {
    return new Regular(asPart().join(Level.CHOICE, " + ", other.asPart()));
  }

  /** {@return this any number of times, or not at all} */
  public Regular star() {
    return new Regular(new Phrase(Level.REPETITION, phrase.at(Level.UNIT), "*"));
  }

  /** {@return this once or more often} */
  public Regular plus() {
    return new Regular(new Phrase(Level.REPETITION, phrase.at(Level.UNIT), "+"));
  }

  /** The grammar needs no brackets around an action formula, but a reader does. */
  private Phrase asPart() {
    return this instanceof Action ? phrase.at(Level.UNIT) : phrase;
  }

  /** Returns the text, as it would stand in a modality. */
  @Override
  public String toString() {
    return phrase.text();
  }
}
