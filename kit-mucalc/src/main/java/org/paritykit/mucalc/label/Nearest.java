package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paritykit.model.run.Settings;
import org.paritykit.model.text.Characters;
import org.paritykit.mucalc.syntax.Names;

/** Finds what a user may have meant to write. */
public final class Nearest {
  private static final int MOST = 3;
  private static final int COMPARED = 48;

  private Nearest() {}

  /** Returns up to three candidates that are close to a text, quoted, or nothing. */
  public static String among(Iterable<String> candidates, String text, Settings settings) {
    String wanted = simplified(text);
    String name = nameOf(wanted);
    int bound = Math.max(2, wanted.length() / 3);
    List<String> nearest = new ArrayList<>();
    int best = Integer.MAX_VALUE;
    int seen = 0;
    for (String candidate : candidates) {
      if ((++seen & 0xfff) == 0) {
        settings.checkpoint("matching", seen, 0);
      }
      String other = simplified(candidate);
      int distance = distance(wanted, other, Math.min(bound, best));
      if (distance > bound) {
        // The same action with other arguments is still worth showing.
        distance = distance(name, nameOf(other), 1) + bound + 1;
      }
      if (distance < best) {
        best = distance;
        nearest.clear();
      }
      if (distance == best && distance <= bound + 2 && nearest.size() < MOST) {
        nearest.add(Characters.quote(candidate));
      }
    }
    return String.join(", ", nearest);
  }

  private static String simplified(String text) {
    String start = text.length() > COMPARED ? text.substring(0, COMPARED) : text;
    return start.toLowerCase(Locale.ROOT);
  }

  private static String nameOf(String text) {
    int end = 0;
    while (end < text.length() && Names.isPart(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  /** Returns the edit distance, or one more than a bound that it passes. */
  private static int distance(String from, String to, int bound) {
    if (Math.abs(from.length() - to.length()) > bound) {
      return bound + 1;
    }
    int[] row = new int[to.length() + 1];
    for (int column = 0; column < row.length; column++) {
      row[column] = column;
    }
    for (int index = 0; index < from.length(); index++) {
      int diagonal = row[0]++;
      int least = row[0];
      for (int column = 1; column < row.length; column++) {
        int replaced = diagonal + (from.charAt(index) == to.charAt(column - 1) ? 0 : 1);
        diagonal = row[column];
        row[column] = Math.min(replaced, Math.min(row[column], row[column - 1]) + 1);
        least = Math.min(least, row[column]);
      }
      if (least > bound) {
        return bound + 1;
      }
    }
    return Math.min(row[to.length()], bound + 1);
  }
}
