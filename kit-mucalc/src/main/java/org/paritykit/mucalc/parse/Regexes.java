package org.paritykit.mucalc.parse;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Identifiers;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.mucalc.syntax.ActionFormula;

/** Compiles regular expressions over labels to automata, which match in linear time. */
public final class Regexes {
  private static final int MOST_STATES = 10_000;
  private static final int STATES_PER_LEVEL = 8;

  private Regexes() {}

  static ActionFormula compile(Span span, String regex, Tokens tokens) {
    long size = unrolledSize(regex);
    if (size > MOST_STATES) {
      throw span.error(
          "this regular expression is too large",
          "With its repetitions written out, it may have " + MOST_STATES + " characters.");
    }
    // The library recurses over the automaton, when it builds it and when it runs it.
    int levels = (int) size / STATES_PER_LEVEL;
    tokens.reserve(levels);
    return new DeepTask<ActionFormula>() {
      @Override
      protected ActionFormula compute() {
        try {
          return new ActionFormula.Regex(span, Pattern.compile(regex));
        } catch (PatternSyntaxException e) {
          throw span.error(
              "this is not a regular expression: " + e.getDescription(),
              "The syntax is RE2's. For an exact label, use double quotes.");
        }
      }
    }.run(levels, span.source().name());
  }

  /** Returns a pattern, or null if it is malformed or too large for the caller's stack. */
  public static @Nullable Pattern compileIfValid(String regex) {
    try {
      boolean isSmall = unrolledSize(regex) <= STATES_PER_LEVEL * DeepTask.SHALLOW;
      return isSmall ? Pattern.compile(regex) : null;
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  /** Returns an upper bound, as if each count applied to all that stands before it. */
  private static long unrolledSize(String regex) {
    long size = 0;
    long lastAtom = 0;
    for (int index = 0; index < regex.length() && size <= MOST_STATES; index++) {
      char c = regex.charAt(index);
      int count = c == '{' ? largestCount(regex, index + 1) : 0;
      size += 1 + lastAtom * Math.max(0, count - 1);
      lastAtom = c == ')' || c == '}' || c == '*' || c == '+' || c == '?' ? size : 1;
    }
    return size;
  }

  private static int largestCount(String regex, int from) {
    int largest = 0;
    int number = 0;
    for (int index = from; index < regex.length(); index++) {
      char c = regex.charAt(index);
      if (c != ',' && !Identifiers.isDigit(c)) {
        break;
      }
      number = c == ',' ? 0 : Math.min(MOST_STATES, number * 10 + c - '0');
      largest = Math.max(largest, number);
    }
    return largest;
  }
}
