package org.paritykit.lts.read;

import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/** What the lines of both formats have in common: their ends, and their faults. */
final class Lines {
  private Lines() {}

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0b;
  }

  /** Returns where {@code bytes[from .. to)} ends without its trailing blanks. */
  static int trimEnd(byte[] bytes, int from, int to) {
    int end = to;
    while (end > from && isBlank(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  /** Returns the last index of a character in {@code bytes[from .. to)}, or one below that. */
  static int lastIndexOf(char wanted, byte[] bytes, int from, int to) {
    int index = to - 1;
    while (index >= from && bytes[index] != wanted) {
      index--;
    }
    return index;
  }

  /** Passes blanks, and makes sure that nothing else is left of the line. */
  static void requireEnd(Cursor cursor, String advice) {
    int next = cursor.skipBlanks();
    if (next != Cursor.END && !Cursor.isLineEnd(next)) {
      throw cursor.unexpected("the end of the line", advice);
    }
  }

  /** Tells whether a fraction such as {@code 1/2} comes next, without passing it. */
  static boolean hasFraction(Cursor cursor) {
    int ahead = 0;
    while (ahead < 1000 && (Cursor.isDigit(cursor.peek(ahead)) || isBlank(cursor.peek(ahead)))) {
      ahead++;
    }
    return cursor.peek(ahead) == '/';
  }

  static InputException probabilistic(Text text, long offset) {
    return text.error(
        offset,
        "this is a probability distribution over states, and probabilistic models are not supported",
        "If only what is possible matters, write one transition for each outcome.");
  }

  static InputException undeclaredState(Text text, long offset, long state, int states) {
    return text.error(
        offset,
        "there is no state " + state + ": the header declares " + states + ", counted from 0",
        "Mend this number, or raise the last number of the header to at least "
            + Long.toUnsignedString(state + 1)
            + ".");
  }

  static InputException tooManyStates(Text text, long offset) {
    return text.error(
        offset,
        "a model cannot have more than " + Integer.MAX_VALUE + " states",
        "Number the states without gaps.");
  }

  static LimitException longLabel(Text text, long offset) {
    return text.pastLimit(offset, Limit.LABEL_LENGTH, "this label is too long");
  }

  static InputException joined(Text text, long offset) {
    return text.error(
        offset,
        "more than one transition, or a comment, seems to stand on this line",
        "Give each transition a line of its own. The format has no comments.");
  }
}
