package org.paritykit.model.io.text;

/** Keeps users' text as text in Graphviz's DOT. */
public final class Dot {
  /** Graphviz fails on labels much wider than this, and nobody could read them. */
  private static final int MAX_LENGTH = 2000;

  private Dot() {}

  /**
   * Returns a label in double quotes that Graphviz shows as the given text, abridged if it is
   * thousands of characters long. A line feed breaks the line. It is not for record shapes.
   */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (index >= MAX_LENGTH && !Character.isLowSurrogate(next)) {
        quoted.append("...");
        break;
      }
      switch (next) {
        case '"', '\\' -> quoted.append('\\').append(next);
        case '\n' -> quoted.append("\\n");
        case '&' -> quoted.append("&amp;");
        default -> quoted.append(Character.isISOControl(next) ? ' ' : next);
      }
    }
    return quoted.append('"').toString();
  }
}
