package org.paritykit.model.format.pgsolver;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.paritykit.model.io.text.Cursor;

/**
 * Counts what a stretch of a game's text holds, without parsing it. Each statement has one
 * semicolon and three numbers besides its successors, so the counts give every array's exact size.
 */
final class Tally {
  /** So few words that a count fits each byte of a sum. */
  private static final int BLOCK_WORDS = 255;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

  // Added to eight ASCII characters, each sets the high bit of those from one character on.
  private static final long FROM_QUOTE = (0x80 - '"') * EACH_BYTE;
  private static final long PAST_PERCENT = (0x7f - '%') * EACH_BYTE;
  private static final long FROM_ZERO = (0x80 - '0') * EACH_BYTE;
  private static final long PAST_NINE = (0x7f - '9') * EACH_BYTE;
  private static final long FROM_SEMICOLON = (0x80 - ';') * EACH_BYTE;
  private static final long PAST_SEMICOLON = (0x7f - ';') * EACH_BYTE;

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
    long[] words = new long[BLOCK_WORDS];
    while (cursor.peek() != Cursor.END) {
      tally.addWindow(cursor.bytes, cursor.position, cursor.limit, words);
      cursor.position = cursor.limit;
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

  private void addWindow(byte[] bytes, int from, int to, long[] words) {
    LongBuffer window = ByteBuffer.wrap(bytes, from, to - from).order(LITTLE_ENDIAN).asLongBuffer();
    int start = from;
    while (window.hasRemaining()) {
      int count = Math.min(window.remaining(), words.length);
      window.get(words, 0, count);
      if (opener != 0 || !addPlain(words, count)) {
        addAny(bytes, start, start + count * Long.BYTES);
      }
      start += count * Long.BYTES;
    }
    addAny(bytes, start, to);
  }

  /** Counts eight bytes at a time, unless they are not ASCII or may open a name or a comment. */
  private boolean addPlain(long[] words, int count) {
    long numberStarts = 0;
    long statementEnds = 0;
    long unusual = 0;
    long lastWasDigit = inNumber ? 1 : 0;
    for (int index = 0; index < count; index++) {
      long word = words[index];
      long digits = (((word + FROM_ZERO) ^ (word + PAST_NINE)) >>> 7) & EACH_BYTE;
      numberStarts += digits & ~((digits << Byte.SIZE) | lastWasDigit);
      statementEnds += (((word + FROM_SEMICOLON) ^ (word + PAST_SEMICOLON)) >>> 7) & EACH_BYTE;
      unusual |= word | ((word + FROM_QUOTE) ^ (word + PAST_PERCENT));
      lastWasDigit = digits >>> (Long.SIZE - Byte.SIZE);
    }
    if ((unusual & HIGH_BITS) != 0) {
      return false;
    }
    numbers += sumOfBytes(numberStarts);
    semicolons += sumOfBytes(statementEnds);
    inNumber = lastWasDigit != 0;
    return true;
  }

  private static long sumOfBytes(long word) {
    long pairs = (word & EVEN_BYTES) + ((word >>> Byte.SIZE) & EVEN_BYTES);
    return (pairs * 0x0001000100010001L) >>> 48;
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
