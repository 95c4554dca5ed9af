package org.paritykit.data.syntax;

/** The characters of identifiers. */
public final class Identifiers {
  private Identifiers() {}

  public static boolean isStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isPart(char c) {
    return isStart(c) || isDigit(c) || c == '\'';
  }

  public static boolean isName(String text) {
    boolean isName = !text.isEmpty() && isStart(text.charAt(0));
    for (int index = 1; isName && index < text.length(); index++) {
      isName = isPart(text.charAt(index));
    }
    return isName;
  }
}
