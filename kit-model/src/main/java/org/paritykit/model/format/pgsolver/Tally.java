package org.paritykit.model.format.pgsolver;

import org.paritykit.model.text.Cursor;

/**
 * Counts what a stretch of a game's text holds, without parsing it. Each statement has one
 * semicolon and three numbers besides its successors, so the counts give every array's exact size.
 */
final class Tally {
  private static final int BLOCK = 2048;

  // One sum holds three counts for a block.
  private static final int DIGIT = 1;
  private static final int SEMICOLON_SHIFT = 16;
  private static final int OPENER_SHIFT = 32;
  private static final int COUNT_MASK = 0xffff;
  private static final long[] WEIGHTS = new long[256];

  static {
    for (int digit = '0'; digit <= '9'; digit++) {
      WEIGHTS[digit] = DIGIT;
    }
    WEIGHTS[';'] = 1L << SEMICOLON_SHIFT;
    WEIGHTS['"'] = 1L << OPENER_SHIFT;
    WEIGHTS['%'] = 1L << OPENER_SHIFT;
  }

  long numbers;
  long semicolons;

  /** The bytes of names, each with one of its quotes. */
  long nameBytes;

  /** The quote or per cent sign that opened the name or comment being passed, or 0. */
  private int opener;

  private boolean inNumber;

  /** Counts the rest of a cursor's range. */
  static Tally of(Cursor cursor) {
    Tally tally = new Tally();
    while (cursor.peek() != Cursor.END) {
      int to = Math.min(cursor.limit, cursor.position + BLOCK);
      if (tally.opener != 0 || !tally.addPlain(cursor.bytes, cursor.position, to)) {
        tally.addAny(cursor.bytes, cursor.position, to);
      }
      cursor.position = to;
    }
    return tally;
  }

  /** Moves a cursor that is in no name or comment past the end of the next statement. */
  static void skipStatement(Cursor cursor) {
    Tally tally = new Tally();
    for (int next; tally.semicolons == 0 && (next = cursor.peek()) != Cursor.END; cursor.skip()) {
      tally.add(next);
    }
  }

  /** Moves such a cursor past that many numbers, to the start of the next. */
  static void skipNumbers(Cursor cursor, long count) {
    Tally tally = new Tally();
    for (int next; (next = cursor.peek()) != Cursor.END; cursor.skip()) {
      tally.add(next);
      if (tally.numbers > count) {
        return;
      }
    }
  }

  /** Counts a block without a branch, unless it turns out to have a name or a comment. */
  private boolean addPlain(byte[] bytes, int from, int to) {
    long sum = 0;
    long previous = inNumber ? DIGIT : 0;
    for (int index = from; index < to; index++) {
      long weight = WEIGHTS[bytes[index] & 0xff];
      sum += weight & ~previous;
      previous = weight & DIGIT;
    }
    if (sum >>> OPENER_SHIFT != 0) {
      return false;
    }
    numbers += sum & COUNT_MASK;
    semicolons += sum >>> SEMICOLON_SHIFT;
    inNumber = previous != 0;
    return true;
  }

  private void addAny(byte[] bytes, int from, int to) {
    for (int index = from; index < to; index++) {
      add(bytes[index]);
    }
  }

  private void add(int next) {
    if (opener != 0) {
      nameBytes += opener == '"' ? 1 : 0;
      if (Cursor.isLineEnd(next) || (next == '"' && opener == '"')) {
        opener = 0;
      }
      return;
    }
    boolean isDigit = Cursor.isDigit(next);
    numbers += isDigit && !inNumber ? 1 : 0;
    inNumber = isDigit;
    if (next == ';') {
      semicolons++;
    } else if (next == '"' || next == '%') {
      opener = next;
    }
  }
}
