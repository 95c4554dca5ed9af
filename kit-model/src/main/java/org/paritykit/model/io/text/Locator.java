package org.paritykit.model.io.text;

import org.paritykit.model.run.Location;

/** Turns offsets into lines and columns by reading the text again, from where it last stopped. */
final class Locator {
  /** The bytes decoded on either side of the place; more than an excerpt shows. */
  private static final int CONTEXT = 4096;

  private final Text text;
  private long offset;
  private long line = 1;
  private long lineStart;
  private long charactersInLine;
  private byte previous;

  Locator(Text text) {
    this.text = text;
  }

  Location locate(long target) {
    advanceTo(target);
    long from = Math.max(lineStart, offset - CONTEXT);
    byte[] bytes = new byte[2 * CONTEXT];
    int count = text.read(from, bytes, 0, bytes.length);
    int place = (int) (offset - from);
    int start = 0;
    while (from > lineStart && start < place && isContinuation(bytes[start])) {
      start++;
    }
    String before = Characters.decode(bytes, start, place);
    long characters =
        from == lineStart ? before.codePointCount(0, before.length()) : charactersInLine;
    String after = Characters.decode(bytes, place, lineEnd(bytes, place, count));
    return Excerpt.at(text.name(), line, characters + 1, before, after);
  }

  /** Returns the text from an offset to the end of its line, or that line end itself. */
  static String rest(Text text, long offset) {
    byte[] bytes = new byte[CONTEXT];
    int count = text.read(offset, bytes, 0, CONTEXT);
    return count == 0 ? "" : Characters.decode(bytes, 0, Math.max(1, lineEnd(bytes, 0, count)));
  }

  /** Where the line goes on beyond the buffer, stops before a character that may be cut. */
  private static int lineEnd(byte[] bytes, int from, int count) {
    int end = from;
    while (end < count && !Cursor.isLineEnd(bytes[end])) {
      end++;
    }
    if (end == bytes.length) {
      do {
        end--;
      } while (end > from && isContinuation(bytes[end]));
    }
    return end;
  }

  private void advanceTo(long target) {
    byte[] bytes = new byte[64 << 10];
    for (int count = 1; offset < target && count > 0; offset += count) {
      text.checkpoint(offset);
      count = text.read(offset, bytes, 0, (int) Math.min(bytes.length, target - offset));
      countLines(bytes, count);
    }
  }

  private void countLines(byte[] bytes, int count) {
    for (int index = 0; index < count; index++) {
      byte next = bytes[index];
      if (Cursor.isLineEnd(next)) {
        line += next == '\n' && previous == '\r' ? 0 : 1;
        lineStart = offset + index + 1;
        charactersInLine = 0;
      } else if (!isContinuation(next)) {
        charactersInLine++;
      }
      previous = next;
    }
  }

  boolean hasPassed(long target) {
    return target < offset;
  }

  private static boolean isContinuation(byte b) {
    return (b & 0xc0) == 0x80;
  }
}
