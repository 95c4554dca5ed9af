package org.paritykit.model.format.pgsolver;

import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;

/** Reads the numbers and signs of PGSolver's formats, with blanks and comments anywhere between. */
final class NumberScanner {
  private static final long TENTH_OF_UNSIGNED = Long.divideUnsigned(-1, 10);

  private final Text text;
  final Cursor cursor;

  NumberScanner(Text text, Cursor cursor) {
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

  /** Passes a sign if it comes next. */
  boolean accept(char sign) {
    next();
    return cursor.accept(sign);
  }

  /** Returns the offset of the next token. */
  long nextOffset() {
    next();
    return cursor.offset();
  }

  /** Reads a number of up to 63 bits. */
  long number(String what) {
    next();
    return cursor.number(what);
  }

  /** Reads 0 for Even or 1 for Odd. */
  int player(String what) {
    long start = nextOffset();
    long value = cursor.number(what);
    if (value > 1) {
      throw text.unexpected(start, what, "Write 0 for Even and 1 for Odd.");
    }
    return (int) value;
  }

  /** Reads a priority, which has up to 64 bits and no sign. */
  long priority() {
    long start = nextOffset();
    if (!Cursor.isDigit(cursor.peek())) {
      String advice = "Priorities cannot be negative: add one even number to all of them.";
      throw cursor.unexpected("a priority", cursor.peek() == '-' ? advice : StatementParser.SHAPE);
    }
    long value = 0;
    for (; Cursor.isDigit(cursor.peek()); cursor.skip()) {
      long larger = value * 10 + (cursor.peek() - '0');
      if (Long.compareUnsigned(value, TENTH_OF_UNSIGNED) > 0
          || Long.compareUnsigned(larger, value) < 0) {
        throw text.error(start, "this priority does not fit 64 bits", "");
      }
      value = larger;
    }
    return value;
  }

  void endStatement(String expected, String advice) {
    if (next() != ';') {
      boolean atEnd = cursor.peek() == Cursor.END;
      throw cursor.unexpected(
          expected, atEnd ? "The file may be cut short; else add ';'." : advice);
    }
    cursor.skip();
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
