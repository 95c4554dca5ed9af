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

  /** Finds the line and column of an offset, up to the string's length, in linear time. */
  public Location locate(int offset) {
    int lineStart = string.lastIndexOf('\n', offset - 1) + 1;
    int lineEnd = string.indexOf('\n', offset);
    long line = 1;
    for (int index = 0; index < lineStart; index++) {
      line += string.charAt(index) == '\n' ? 1 : 0;
    }
    return Excerpt.at(
        name,
        line,
        string.codePointCount(lineStart, offset) + 1L,
        string.substring(lineStart, offset),
        string.substring(offset, lineEnd < 0 ? string.length() : lineEnd));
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
