package org.paritykit.model.io.text;

import java.util.Arrays;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;

/**
 * Scans a range of a {@link Text} through a small window, however long its lines are. It belongs to
 * one thread. Moving the window reports progress and notices cancellation, so a scanning loop need
 * not.
 *
 * <p>A hot loop may work on the window itself: {@code bytes[position .. limit)} are the next bytes,
 * and {@code bytes[limit]} is always a line feed that is not part of the text, so a loop over
 * digits or blanks needs no other bound. Any method may move the window and change all three
 * fields.
 */
public final class Cursor {
  /** What {@link #peek} returns at the end of the range. */
  public static final int END = -1;

  private static final int WINDOW = 64 << 10;
  private static final int FIRST_WINDOW = 4 << 10;
  private static final int MAX_WINDOW = 1 << 30;

  public byte[] bytes = {'\n'};
  public int position;
  public int limit;

  private final Text text;

  /** The offset in the text of {@code bytes[0]}. */
  private long base;

  private long end;

  Cursor(Text text) {
    this.text = text;
  }

  /** Turns to the range {@code [from, to)} of the text, keeping the buffer. */
  public void select(long from, long to) {
    base = from;
    end = to;
    position = 0;
    limit = 0;
    bytes[0] = '\n';
  }

  /** Returns the offset in the text of the next byte. */
  public long offset() {
    return base + position;
  }

  /** Returns the offset in the text of {@code bytes[index]}. */
  public long offsetOf(int index) {
    return base + index;
  }

  /** Returns the next byte, from 0 to 255, or {@link #END}. */
  public int peek() {
    return position < limit || refill() ? bytes[position] & 0xff : END;
  }

  /** Returns the byte that many after the next, or {@link #END}. */
  public int peek(int ahead) {
    return ensure(ahead + 1) ? bytes[position + ahead] & 0xff : END;
  }

  /** Passes the byte that {@link #peek()} returned. */
  public void skip() {
    position++;
  }

  /** Passes an ASCII character if it comes next. */
  public boolean accept(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Passes some ASCII text if it comes next, even as the start of a longer word. */
  public boolean accept(String expected) {
    for (int index = 0; index < expected.length(); index++) {
      if (peek(index) != expected.charAt(index)) {
        return false;
      }
    }
    position += expected.length();
    return true;
  }

  /** Passes blanks and tabs, and returns what {@link #peek()} then does. */
  public int skipBlanks() {
    int next;
    while ((next = peek()) == ' ' || next == '\t' || next == '\f' || next == 0x0b) {
      position++;
    }
    return next;
  }

  /** Passes blanks, tabs and line ends, and returns what {@link #peek()} then does. */
  public int skipWhitespace() {
    int next;
    while ((next = peek()) == ' ' || (next >= '\t' && next <= '\r')) {
      position++;
    }
    return next;
  }

  /** Passes the rest of the line and its end. */
  public void skipLine() {
    while (peek() != END) {
      int index = position;
      while (!isLineEnd(bytes[index])) {
        index++;
      }
      position = index;
      if (index < limit) {
        if (bytes[position++] == '\r') {
          accept('\n');
        }
        return;
      }
    }
  }

  /**
   * Reads a decimal number of up to 63 bits.
   *
   * @param what names it in the error if there is none, such as "a state"
   */
  public long number(String what) {
    long start = offset();
    long value = 0;
    for (int next = peek(); isDigit(next); next = peek()) {
      if (value >= Long.MAX_VALUE / 10 && value > (Long.MAX_VALUE - (next - '0')) / 10) {
        throw text.error(start, "this number is too large for " + what, "");
      }
      value = value * 10 + (next - '0');
      position++;
    }
    if (offset() == start) {
      throw unexpected(what, "");
    }
    return value;
  }

  /** Returns "expected ..., but found ..." for the next byte. */
  public InputException unexpected(String expected, String advice) {
    return text.unexpected(offset(), expected, advice);
  }

  /** Brings that many bytes into the window, which grows if it must; false if fewer are left. */
  public boolean ensure(int count) {
    while (limit - position < count) {
      if (!refill()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Brings the whole rest of the range into the window. For a chunk of lines that is a few hundred
   * kilobytes plus its longest line, which is refused if it is far beyond the limit on labels.
   */
  public void loadAll() {
    long most = text.chunkSize() + 4L * text.settings().limit(Limit.LABEL_LENGTH) + (32 << 20);
    while (refill()) {
      if (limit - position > most) {
        throw text.pastLimit(lastLineStart(), Limit.LABEL_LENGTH, "this line is too long");
      }
    }
  }

  private long lastLineStart() {
    int index = limit - 2;
    while (index > position && !isLineEnd(bytes[index - 1])) {
      index--;
    }
    return offsetOf(index);
  }

  /** Reads on, keeping {@code bytes[position .. limit)}; false at the end of the range. */
  public boolean refill() {
    long from = base + limit;
    if (from >= end) {
      return false;
    }
    text.checkpoint(from);
    makeRoom();
    int wanted = (int) Math.min(Math.min(bytes.length - 1 - limit, text.chunkSize()), end - from);
    int count = text.read(from, bytes, limit, wanted);
    limit += count;
    bytes[limit] = '\n';
    if (count < wanted) {
      end = from + count;
    }
    return count > 0;
  }

  private void makeRoom() {
    int capacity = bytes.length - 1;
    boolean wasFull = limit == capacity;
    if (position > 0) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      base += position;
      limit -= position;
      position = 0;
    }
    if (limit == MAX_WINDOW) {
      throw text.error(offset(), "more than a gigabyte follows without a break", "");
    }
    if (limit == capacity || (wasFull && capacity < WINDOW)) {
      bytes = Arrays.copyOf(bytes, Math.max(FIRST_WINDOW, 2 * capacity) + 1);
    }
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}
