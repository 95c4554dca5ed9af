package org.paritykit.lts.read;

import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;

/**
 * The line {@code des (INITIAL, TRANSITIONS, STATES)}.
 *
 * @param transitionsOffset where the number of transitions stands in the text
 * @param end where the transitions start
 */
record AutHeader(int initial, long transitions, int states, long transitionsOffset, long end) {
  private static final String FORM = "An .aut file starts with: des (INITIAL, TRANSITIONS, STATES)";

  static AutHeader read(Text text, Cursor cursor) {
    if (!cursor.accept("des")) {
      throw cursor.unexpected("'des'", FORM);
    }
    long initialOffset = pass('(', cursor);
    long initial = cursor.number("the initial state");
    if (Cursor.isDigit(cursor.skipWhitespace()) && Lines.hasFraction(cursor)) {
      throw Lines.probabilistic(text, initialOffset);
    }
    long transitionsOffset = pass(',', cursor);
    long transitions = cursor.number("the number of transitions");
    long statesOffset = pass(',', cursor);
    long states = cursor.number("the number of states");
    pass(')', cursor);
    if (states > Integer.MAX_VALUE) {
      throw Lines.tooManyStates(text, statesOffset);
    }
    if (initial >= states) {
      throw Lines.undeclaredState(text, initialOffset, initial, (int) states);
    }
    return new AutHeader(
        (int) initial, transitions, (int) states, transitionsOffset, cursor.offset());
  }

  /** Passes a character and the whitespace around it, and returns the offset after that. */
  private static long pass(char expected, Cursor cursor) {
    cursor.skipWhitespace();
    if (!cursor.accept(expected)) {
      throw cursor.unexpected("'" + expected + "'", FORM);
    }
    cursor.skipWhitespace();
    return cursor.offset();
  }
}
