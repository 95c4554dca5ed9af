package org.paritykit.mucalc.formula;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Set;
import org.paritykit.model.io.text.Characters;
import org.paritykit.mucalc.formula.Phrase.Level;

/** An action formula: a set of labels. Immutable. */
public final class Action extends Regular {

  private Action(Phrase phrase) {
    super(phrase);
  }

  private static Action of(String text) {
    return new Action(new Phrase(Level.UNIT, text));
  }

  /** {@return the set of all labels} */
  public static Action any() {
    return of("true");
  }

  /** {@return the hidden action, {@code tau}} */
  public static Action hidden() {
    return of("tau");
  }

  /**
   * {@return an action that is matched as a term, such as {@code send(d1, 2)}}
   *
   * @param name an identifier; for other labels see {@link #label}
   * @param arguments values, or expressions over quantified variables, each taken by its {@code
   *     toString()}
   */
  public static Action named(String name, Object... arguments) {
    checkArgument(
        !Set.of("true", "false", "val", "forall", "exists").contains(name),
        "'%s' is a keyword; use Action.label",
        name);
    return of(Phrase.applied(name, Arrays.asList(arguments)));
  }

  /**
   * {@return the set of just one label}
   *
   * @param label its exact text
   */
  public static Action label(String label) {
    return of(Characters.inDoubleQuotes(label));
  }

  /**
   * {@return the labels that a regular expression matches as a whole}
   *
   * @param regex in the syntax of RE2
   */
  public static Action matching(String regex) {
    StringBuilder text = new StringBuilder("'");
    boolean isEscaped = false;
    for (int index = 0; index < regex.length(); index++) {
      char c = regex.charAt(index);
      text.append(c == '\'' && !isEscaped ? "\\" : "").append(c);
      isEscaped = c == '\\' && !isEscaped;
    }
    checkArgument(!isEscaped, "the regular expression ends in a backslash: %s", regex);
    return of(text.append('\'').toString());
  }

  /**
   * {@return all labels if a condition on data holds, and else none}
   *
   * @param condition a data expression, such as {@code n < 3}
   */
  public static Action val(String condition) {
    return of("val(" + condition + ")");
  }

  /**
   * {@return the labels that are in a set for all values of a variable}
   *
   * @param variable the name by which arguments and conditions refer to it
   * @param sort its sort, such as {@code Nat}
   * @param body the set
   */
  public static Action forall(String variable, String sort, Action body) {
    return new Action(Phrase.quantifier("forall", variable, sort, body.phrase));
  }

  /**
   * {@return the labels that are in a set for some value of a variable}
   *
   * @param variable the name by which arguments and conditions refer to it
   * @param sort its sort, such as {@code Nat}
   * @param body the set
   */
  public static Action exists(String variable, String sort, Action body) {
    return new Action(Phrase.quantifier("exists", variable, sort, body.phrase));
  }

  /** {@return all other labels} */
  public Action not() {
    return new Action(phrase.not());
  }

  /**
   * {@return the labels in both sets}
   *
   * @param other the other set
   */
  public Action and(Action other) {
    return new Action(phrase.join(Level.AND, " && ", other.phrase));
  }

  /**
   * {@return the labels in either set}
   *
   * @param other the other set
   */
  public Action or(Action other) {
    return new Action(phrase.join(Level.OR, " || ", other.phrase));
  }
}
