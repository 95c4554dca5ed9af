package org.paritykit.model.format.pgsolver;

import org.paritykit.model.text.Cursor;
import org.paritykit.model.text.Text;

/**
 * Reads the numbers and signs of PGSolver's formats. Each method first tries the usual spelling in
 * the cursor's window, and else takes the way that knows comments, line ends and errors.
 */
final class Tokens {
  /** No number of this many digits overflows. */
  private static final int SAFE_DIGITS = 18;

  private static final long TENTH_OF_UNSIGNED = Long.divideUnsigned(-1, 10);

  private final Text text;
  final Cursor cursor;

  Tokens(Text text, Cursor cursor) {
    this.text = text;
    this.cursor = cursor;
  }

  /** Returns the next byte that is neither blank nor comment, without passing it. */
  int next() {
    int next = cursor.bytes[cursor.position];
    return next > '%' ? next : skipBlanksAndComments();
  }

  private int skipBlanksAndComments() {
    int next;
    while ((next = cursor.skipWhitespace()) == '%') {
      cursor.skipLine();
    }
    return next;
  }

  /** Reads a number of up to 63 bits. */
  long number(String what) {
    long value = shortNumber();
    if (value >= 0) {
      return value;
    }
    skipBlanksAndComments();
    return cursor.number(what);
  }

  /** Reads a priority, which has up to 64 bits and no sign. */
  long priority() {
    long value = shortNumber();
    return value >= 0 ? value : anyPriority();
  }

  /** Reads 0 for Even or 1 for Odd. */
  int player(String what) {
    long value = shortNumber();
    if (value == 0 || value == 1) {
      return (int) value;
    }
    long start = value < 0 ? nextOffset() : startOfLastNumber();
    value = value < 0 ? cursor.number(what) : value;
    if (value > 1) {
      throw text.unexpected(start, what, "Write 0 for Even and 1 for Odd.");
    }
    return (int) value;
  }

  /** Returns the offset of the next token. */
  long nextOffset() {
    next();
    return cursor.offset();
  }

  /** Reads a number that lies wholly in the window, or else returns -1 and stays where it is. */
  private long shortNumber() {
    byte[] bytes = cursor.bytes;
    int start = cursor.position;
    if (bytes[start] == ' ') {
      start++;
    }
    int end = start;
    long value = 0;
    for (int digit; (digit = (char) (bytes[end] - '0')) <= 9; end++) {
      value = value * 10 + digit;
    }
    if (end == start || end - start > SAFE_DIGITS || end == cursor.limit) {
      return -1;
    }
    cursor.position = end;
    return value;
  }

  private long startOfLastNumber() {
    int start = cursor.position;
    while (start > 0 && Cursor.isDigit(cursor.bytes[start - 1])) {
      start--;
    }
    return cursor.offsetOf(start);
  }

  private long anyPriority() {
    long start = nextOffset();
    if (!Cursor.isDigit(cursor.peek())) {
      String advice = "Priorities cannot be negative: add one even number to all of them.";
      throw cursor.unexpected("a priority", cursor.peek() == '-' ? advice : GameChunk.SHAPE);
    }
    long value = 0;
    for (int next; Cursor.isDigit(next = cursor.peek()); cursor.skip()) {
      long larger = value * 10 + (next - '0');
      if (Long.compareUnsigned(value, TENTH_OF_UNSIGNED) > 0
          || Long.compareUnsigned(larger, value) < 0) {
        throw text.error(start, "this priority does not fit 64 bits", "");
      }
      value = larger;
    }
    return value;
  }

  /** Passes the semicolon that ends a statement, and the line feed that usually follows. */
  void endStatement(String expected, String advice) {
    if (next() != ';') {
      boolean atEnd = cursor.peek() == Cursor.END;
      throw cursor.unexpected(
          expected, atEnd ? "The file may be cut short; else add ';'." : advice);
    }
    int after = cursor.position + 1;
    cursor.position = after < cursor.limit && cursor.bytes[after] == '\n' ? after + 1 : after;
  }

  /** Reads {@code KEYWORD NUMBER;} if the keyword comes next, and else returns -1. */
  long directive(String keyword, String what) {
    next();
    if (!cursor.accept(keyword)) {
      return -1;
    }
    long value = number(what);
    endStatement("';'", "Write '" + keyword + " " + value + ";'.");
    return value;
  }
}
