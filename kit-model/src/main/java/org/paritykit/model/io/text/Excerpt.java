package org.paritykit.model.io.text;

import org.paritykit.model.run.Location;

/** Cuts the part of a line that a message shows. */
final class Excerpt {
  private static final int BEFORE = 70;
  private static final int WIDTH = 110;
  private static final String LONG_OPERATORS = "<-> <=> ||_ && || => -> == != <= >= |> <| ++ <> []";

  private Excerpt() {}

  /**
   * Locates the token at a place. Takes the line's text before the place and from it on; either may
   * be far too long.
   */
  static Location at(String source, long line, long column, String before, String after) {
    long endColumn = column + after.codePointCount(0, tokenEnd(after));
    return at(source, line, column, before, after, line, endColumn);
  }

  static Location at(
      String source,
      long line,
      long column,
      String before,
      String after,
      long endLine,
      long endColumn) {
    String left = before;
    if (before.length() > BEFORE && before.length() + after.length() > WIDTH) {
      left = "..." + before.substring(wholeCharacter(before, before.length() - BEFORE));
    }
    int room = WIDTH - left.length();
    String right =
        after.length() > room ? after.substring(0, wholeCharacter(after, room)) + "..." : after;
    String shown = Characters.harmless(left + right);
    return new Location(source, line, column, shown, left.length(), endLine, endColumn);
  }

  /** Finds the end of a word, quotation or operator, which look much alike in all formats. */
  private static int tokenEnd(String text) {
    if (text.isEmpty()) {
      return 0;
    }
    int first = text.codePointAt(0);
    int end = Character.charCount(first);
    if (first == '"' || first == '\'') {
      while (end < text.length() && text.charAt(end) != first) {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + 1, text.length());
    }
    if (Characters.isWordPart(first)) {
      while (end < text.length()
          && (Characters.isWordPart(text.charAt(end)) || text.charAt(end) == '\'')) {
        end++;
      }
      return end;
    }
    for (String operator : LONG_OPERATORS.split(" ", -1)) {
      if (text.startsWith(operator)) {
        return operator.length();
      }
    }
    return end;
  }

  private static int wholeCharacter(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index + 1 : index;
  }
}
