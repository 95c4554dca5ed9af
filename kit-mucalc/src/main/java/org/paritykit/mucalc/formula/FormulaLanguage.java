package org.paritykit.mucalc.formula;

import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Head;

/** The language in which a formula is written. */
public enum FormulaLanguage {
  /** The modal mu-calculus, as in mCRL2's {@code .mcf} files. */
  MU_CALCULUS,
  /** LTL, about the sequence of actions of every run, as in {@code .ltl} files. */
  LTL,
  /** CTL or CTL*, about the initial point, as in {@code .ctl} files. */
  CTL;

  /**
   * {@return the language that an input's extension names, and else the mu-calculus}
   *
   * @param input any input
   */
  public static FormulaLanguage of(Input input) {
    return switch (Head.extensionOf(input.name())) {
      case "ltl" -> LTL;
      case "ctl" -> CTL;
      default -> MU_CALCULUS;
    };
  }
}
