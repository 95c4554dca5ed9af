package org.paritykit.mucalc.explanation;

import com.google.common.collect.ImmutableMap;

/**
 * That a part of the formula holds, or fails, in a state.
 *
 * @param state where
 * @param subformula the part, as its author wrote it
 * @param start the index at which it starts in the formula's text
 * @param values the data variables that it depends on, outermost first, with their values
 * @param holds whether it holds
 * @param partway whether the part is a modality whose regular formula has been matched in part, so
 *     that the claim is about the rest of it
 */
public record Claim(
    State state,
    String subformula,
    int start,
    ImmutableMap<String, String> values,
    boolean holds,
    boolean partway) {
  private static final int LONGEST_QUOTE = 100;

  /** {@return the index after the subformula's last character in the formula's text} */
  public int end() {
    return start + subformula.length();
  }

  /**
   * {@return the claim without its state, on one line, as in {@code <a(n)>true fails with n = 1}}
   */
  public String text() {
    return Phrases.claim(this, LONGEST_QUOTE);
  }
}
