package org.paritykit.model.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** Decodes users' bytes, and shows their characters in messages. */
public final class Characters {
  private static final char REPLACEMENT = 0xfffd;
  private static final int MAX_QUOTED = 60;
  private static final String COLOUR_CODE = "\033[";

  private Characters() {}

  /** Decodes {@code bytes[from .. to)} as UTF-8 if they are that, and else as Windows-1252. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    byte[] again = text.getBytes(UTF_8);
    if (Arrays.equals(again, 0, again.length, bytes, from, to)) {
      return text;
    }
    // The five bytes that the code page leaves out stay distinct, as they do on Windows.
    char[] chars =
        new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
    String latin = new String(bytes, from, to - from, ISO_8859_1);
    for (int index = 0; index < chars.length; index++) {
      chars[index] = chars[index] == REPLACEMENT ? latin.charAt(index) : chars[index];
    }
    return new String(chars);
  }

  /** Returns text of the same length that cannot steer a terminal or hide part of a line. */
  public static String harmless(String text) {
    return harmlessLines(text).replace('\t', ' ').replace('\n', '?');
  }

  /** Does what {@link #harmless} does, but keeps line feeds and tabs. */
  public static String harmlessLines(String text) {
    char[] chars = text.toCharArray();
    for (int index = 0; index < chars.length; index++) {
      if (chars[index] != '\n' && chars[index] != '\t' && isInvisible(chars[index])) {
        chars[index] = '?';
      }
    }
    return new String(chars);
  }

  /** Returns a user's text for a message: harmless, abridged and in single quotes. */
  public static String quote(String text) {
    if (text.length() <= MAX_QUOTED) {
      return "'" + harmless(text) + "'";
    }
    int end = Character.isLowSurrogate(text.charAt(MAX_QUOTED)) ? MAX_QUOTED - 1 : MAX_QUOTED;
    return "'" + harmless(text.substring(0, end)) + "...'";
  }

  /**
   * Returns the error "expected ..., but found ..." for the text that stands at a location, which
   * is empty at the end of the input. Characters that look like others are named as the cause.
   */
  static InputException unexpected(Location at, String expected, String rest, String advice) {
    String message = "expected " + expected + ", but found ";
    if (rest.isEmpty()) {
      String orCutShort = advice.isEmpty() ? "The input may be cut short." : advice;
      return new InputException(at, message + "the end of the input", orCutShort);
    }
    if (rest.startsWith(COLOUR_CODE)) {
      return new InputException(
          at,
          message + "a terminal's colour code",
          "Delete such codes, or make the file again with colour turned off.");
    }
    int first = rest.codePointAt(0);
    String lookalike = lookalike(first);
    if (!lookalike.isEmpty()) {
      String hex = Integer.toHexString(first).toUpperCase(Locale.ROOT);
      String code = " (U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex + ")";
      return new InputException(
          at, message + lookalike + code, "Delete it, or type the plain ASCII character instead.");
    }
    if (first == '\n' || first == '\r') {
      return new InputException(at, message + "the end of the line", advice);
    }
    int end = Character.charCount(first);
    while (isWordPart(first) && end < rest.length() && isWordPart(rest.charAt(end))) {
      end++;
    }
    return new InputException(at, message + quote(rest.substring(0, end)), advice);
  }

  private static String lookalike(int c) {
    return switch (c) {
      case '\t', '\n', '\r', ' ' -> "";
      case 0xa0, 0x2007, 0x202f -> "a non-breaking space";
      case 0xfeff -> "a byte-order mark";
      case 0x2018, 0x2019, 0x201c, 0x201d, 0x201e -> "a typographic quote";
      case 0x2013, 0x2014, 0x2212 -> "a typographic dash";
      default -> {
        if (Character.isSpaceChar(c)) {
          yield "a special space";
        }
        yield isInvisible(c) ? "an invisible character" : "";
      }
    };
  }

  static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Tells whether a character steers a terminal or the layout, and does not show itself. */
  public static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /**
   * Returns a text in double quotes, with a backslash before each such quote or backslash in it.
   */
  public static String inDoubleQuotes(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
