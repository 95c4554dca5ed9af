package org.paritykit.bes.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.paritykit.bes.rows.Identifier;
import org.paritykit.model.io.text.Cursor;

/** An identifier among some bytes, and the key that stands for it unless it is too long. */
final class Word {
  /** The key of all long words, and of no word. No other key is negative. */
  static final long NO_KEY = -1;

  private static final int MAX_PACKED = 9;
  private static final int BITS = 7;

  /** The keys below this are those of the names {@code X0}, {@code X1} and so on. */
  private static final long PACKED = 1_000_000_000;

  static final int MAX_DIGITS = 9;

  byte[] bytes = {};
  int from;

  /** 0 if there is no word. */
  int length;

  long key = NO_KEY;

  static Word of(String identifier) {
    Word word = new Word();
    word.scan((identifier + " ").getBytes(ISO_8859_1), 0);
    return word;
  }

  static long keyOf(String identifier) {
    return of(identifier).key;
  }

  /** Returns the word of a key. */
  static String text(long key) {
    if (key < PACKED) {
      return "X" + key;
    }
    byte[] text = new byte[MAX_PACKED];
    int start = MAX_PACKED;
    for (long rest = key - PACKED; rest != 0; rest >>>= BITS) {
      text[--start] = (byte) (rest & 0x7f);
    }
    return new String(text, start, MAX_PACKED - start, ISO_8859_1);
  }

  String text() {
    return new String(bytes, from, length, ISO_8859_1);
  }

  void clear() {
    from = 0;
    length = 0;
    key = NO_KEY;
  }

  /** Becomes the word that starts at an index. Some byte after it must be no part of it. */
  void scan(byte[] source, int start) {
    if (bytes != source) {
      bytes = source;
    }
    from = start;
    if (source[start] != 'X' || !scanNumbered(source, start)) {
      scanPacked(source, start);
    }
  }

  private boolean scanNumbered(byte[] source, int start) {
    int index = start + 1;
    int number = 0;
    while (Cursor.isDigit(source[index])) {
      number = number * 10 + (source[index++] - '0');
    }
    length = index - start;
    key = number;
    return !Identifier.isPart(source[index]) && isPlainNumber(source, start + 1, index);
  }

  /** Tells whether some digits are few enough, and the one way to write their number. */
  static boolean isPlainNumber(byte[] digits, int from, int to) {
    return to > from && to - from <= MAX_DIGITS && (digits[from] != '0' || to == from + 1);
  }

  private void scanPacked(byte[] source, int start) {
    int index = start;
    long packed = 0;
    while (Identifier.isPart(source[index])) {
      packed = packed << BITS | source[index++];
    }
    length = index - start;
    key = length <= MAX_PACKED ? PACKED + packed : NO_KEY;
  }
}
