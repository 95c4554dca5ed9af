package org.paritykit.cli.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a command line into words, and takes their quotes off, as a shell does. */
public final class ShellWords {
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"((?:[^\"\\\\]|\\\\.)*)\"|\\\\(\\S)|([^\\s'\"\\\\]+)");
  private static final Pattern WORD = Pattern.compile("(?:" + PIECE.pattern() + ")+");

  private ShellWords() {}

  public static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      StringBuilder unquoted = new StringBuilder();
      for (Matcher piece = PIECE.matcher(word.group()); piece.find(); ) {
        for (int group = 1; group <= piece.groupCount(); group++) {
          String text = piece.group(group) == null ? "" : piece.group(group);
          unquoted.append(group == 2 ? text.replaceAll("\\\\([\"\\\\$`])", "$1") : text);
        }
      }
      words.add(unquoted.toString());
    }
    return words;
  }
}
