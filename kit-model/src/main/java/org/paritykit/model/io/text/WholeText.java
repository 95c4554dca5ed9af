package org.paritykit.model.io.text;

import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * A small input as one string, for formulas and specifications. Every line end is a line feed, and
 * offsets are indices of {@link #string}. Immutable, and holds no file.
 */
public final class WholeText {
  private final String name;
  private final String string;

  private WholeText(String name, String string) {
    this.name = name;
    this.string = string.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Takes text as it is, but for its line ends. */
  public static WholeText of(String name, String string) {
    return new WholeText(name, string);
  }

  /** Reads up to {@link Limit#TEXT_SIZE} bytes, and refuses what {@link Text#open} does. */
  public static WholeText read(Input input, Settings settings, Format... expected) {
    try (Text text = Text.open(input, settings, expected)) {
      int most = settings.limit(Limit.TEXT_SIZE);
      Cursor cursor = text.cursor(0);
      while (cursor.refill()) {
        if (cursor.limit > most) {
          throw new LimitException(Limit.TEXT_SIZE, most, input.name() + ": the text is too long");
        }
      }
      return new WholeText(input.name(), decodeLines(cursor.bytes, cursor.limit));
    }
  }

  /** Reads a text whose start may look like that of any other kind. */
  public static WholeText readAny(Input input, Settings settings) {
    return read(
        input,
        settings,
        new Format("text", "", "") {
          @Override
          public boolean recognises(Head head) {
            return true;
          }
        });
  }

  /** Line by line, so that one comment in a legacy code page does not garble the rest. */
  private static String decodeLines(byte[] bytes, int length) {
    StringBuilder string = new StringBuilder(length);
    for (int start = 0, end = 1; end <= length; end++) {
      if (end == length || Cursor.isLineEnd(bytes[end - 1])) {
        string.append(Characters.decode(bytes, start, end));
        start = end;
      }
    }
    return string.toString();
  }

  public String name() {
    return name;
  }

  public String string() {
    return string;
  }

  /** Locates the token at an offset, up to the string's length, in linear time. */
  public Location locate(int offset) {
    return locate(offset, offset);
  }

  /** Locates the characters from one offset up to another; if there are none, the token there. */
  public Location locate(int start, int end) {
    int lineEnd = string.indexOf('\n', start);
    String before = string.substring(lineStart(start), start);
    String after = string.substring(start, lineEnd < 0 ? string.length() : lineEnd);
    long line = 1 + lineEnds(0, start);
    return end <= start
        ? Excerpt.at(name, line, column(start), before, after)
        : Excerpt.at(
            name, line, column(start), before, after, line + lineEnds(start, end), column(end));
  }

  private int lineStart(int offset) {
    return string.lastIndexOf('\n', offset - 1) + 1;
  }

  private long column(int offset) {
    return string.codePointCount(lineStart(offset), offset) + 1L;
  }

  private long lineEnds(int from, int to) {
    long count = 0;
    for (int index = from; index < to; index++) {
      count += string.charAt(index) == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Returns the error to throw for a fault at an offset. */
  public InputException error(int offset, String message, String advice) {
    return new InputException(locate(offset), message, advice);
  }

  /**
   * Returns "expected ..., but found ...", naming a non-breaking space or the like as the cause.
   */
  public InputException unexpected(int offset, String expected, String advice) {
    return Characters.unexpected(locate(offset), expected, string.substring(offset), advice);
  }
}
