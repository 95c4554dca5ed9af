package org.paritykit.bes.rows;

/** The characters of mCRL2's identifiers, {@code [A-Za-z_][A-Za-z_0-9']*}. */
public final class Identifier {
  private static final boolean[] IS_PART = new boolean[256];

  static {
    for (int c = 0; c < IS_PART.length; c++) {
      IS_PART[c] = isStart(c) || (c >= '0' && c <= '9') || c == '\'';
    }
  }

  private Identifier() {}

  public static boolean isStart(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
  }

  public static boolean isPart(byte c) {
    return IS_PART[c & 0xff];
  }

  public static boolean isPart(char c) {
    return c < IS_PART.length && IS_PART[c];
  }

  public static boolean matches(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (!isPart(text.charAt(index))) {
        return false;
      }
    }
    return !text.isEmpty() && isStart(text.charAt(0));
  }
}
