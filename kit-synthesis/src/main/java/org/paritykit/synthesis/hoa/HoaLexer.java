package org.paritykit.synthesis.hoa;

import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;

/**
 * The tokens of the HOA format. A number is not made into a string, since most tokens are numbers.
 */
final class HoaLexer {
  final WholeText source;
  private final String text;

  /** The first character of the current token, or 0 at the end. */
  char first;

  int start;
  private int end;

  HoaLexer(WholeText source) {
    this.source = source;
    this.text = source.string();
    next();
  }

  /** Goes back to the token that starts at an offset. */
  void rewind(int offset) {
    end = offset;
    next();
  }

  String token() {
    return text.substring(start, end);
  }

  boolean at(String word) {
    return end - start == word.length() && text.startsWith(word, start);
  }

  boolean atNumber() {
    return first >= '0' && first <= '9';
  }

  /**
   * Returns whether this is the end, or the name of a header, or a mark such as {@code --BODY--}.
   */
  boolean atHeading() {
    return start == text.length()
        || first == '-'
        || (end - start > 1 && text.charAt(end - 1) == ':');
  }

  boolean accept(char symbol) {
    boolean found = first == symbol && end == start + 1;
    if (found) {
      next();
    }
    return found;
  }

  void expect(char symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Reads a number that is below a bound. */
  int number(String what, int bound) {
    if (!atNumber()) {
      throw unexpected(what);
    }
    long number = end - start > 10 ? Long.MAX_VALUE : Long.parseLong(text, start, end, 10);
    if (number >= bound) {
      throw source.error(start, "this is too high for " + what, "It must be below " + bound + ".");
    }
    next();
    return (int) number;
  }

  String string() {
    if (first != '"') {
      throw unexpected("a name in double quotes");
    }
    String string = text.substring(start + 1, end - 1).replaceAll("(?s)\\\\(.)", "$1");
    next();
    return string;
  }

  InputException unexpected(String expected) {
    return source.unexpected(start, expected, "");
  }

  void next() {
    start = afterBlanks(end);
    first = start < text.length() ? text.charAt(start) : 0;
    end = Math.min(start + 1, text.length());
    if (atNumber()) {
      while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
        end++;
      }
    } else if (first == '"') {
      for (; end < text.length() && text.charAt(end) != '"'; end++) {
        end += text.charAt(end) == '\\' ? 1 : 0;
      }
      if (end++ >= text.length()) {
        throw source.error(start, "this quote is not closed", "");
      }
    } else if (first == '@' || isWordPart(first)) {
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
      end += text.startsWith(":", end) ? 1 : 0;
    }
  }

  private static boolean isWordPart(char c) {
    return c == '_' || c == '-' || c == '.' || Character.isLetterOrDigit(c);
  }

  private int afterBlanks(int offset) {
    int open = 0;
    int at = offset;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      int change =
          next == '/' && text.startsWith("/*", at)
              ? 1
              : open > 0 && text.startsWith("*/", at) ? -1 : 0;
      if (change == 0 && open == 0 && next > ' ') {
        break;
      }
      open += change;
      at += Math.abs(change);
    }
    return at;
  }
}
