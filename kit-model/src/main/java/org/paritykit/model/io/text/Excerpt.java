package org.paritykit.model.io.text;

import org.paritykit.model.run.Location;

/** Cuts the part of a line that a message shows. */
final class Excerpt {
  private static final int BEFORE = 70;
  private static final int WIDTH = 110;

  private Excerpt() {}

  /** Takes the line's text before the place and from it on; either may be far too long. */
  static Location at(String source, long line, long column, String before, String after) {
    String left = before;
    if (before.length() > BEFORE && before.length() + after.length() > WIDTH) {
      left = "..." + before.substring(wholeCharacter(before, before.length() - BEFORE));
    }
    int room = WIDTH - left.length();
    String right =
        after.length() > room ? after.substring(0, wholeCharacter(after, room)) + "..." : after;
    return new Location(source, line, column, Characters.harmless(left + right), left.length());
  }

  private static int wholeCharacter(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index + 1 : index;
  }
}
