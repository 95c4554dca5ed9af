package org.paritykit.model.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paritykit.model.run.Settings;

/** Finds the name that a mistyped word was meant to be. */
public final class Spelling {
  private static final int MOST = 3;

  /** Only the start of a long label is compared, which keeps the search linear. */
  private static final int COMPARED = 48;

  private Spelling() {}

  /** Returns a question that offers the nearest option or keyword, or nothing if none is near. */
  public static String hint(String word, Iterable<String> names) {
    String typed = bare(word);
    String hint = "";
    int best = Math.max(1, typed.length() / 3) + 1;
    for (String name : names) {
      String other = bare(name);
      boolean abridged = typed.length() > 1 && other.startsWith(typed);
      int distance = distance(typed, other, abridged ? 0 : best);
      if (distance < best) {
        best = distance;
        hint = "Did you mean " + name + "? ";
      }
    }
    return hint;
  }

  /** Returns up to three labels or names that are close to a text, quoted, or nothing. */
  public static String nearest(Iterable<String> candidates, String text, Settings settings) {
    String wanted = simplified(text);
    String name = leadingName(wanted);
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
        distance = distance(name, leadingName(other), 1) + bound + 1;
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

  private static String bare(String word) {
    return simplified(word).replace("-", "").replace("_", "");
  }

  private static String simplified(String text) {
    return text.substring(0, Math.min(text.length(), COMPARED)).toLowerCase(Locale.ROOT);
  }

  private static String leadingName(String text) {
    int end = 0;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || "_'".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return text.substring(0, end);
  }

  /**
   * Counts the letters to add, drop, change or swap with a neighbour, up to one more than a bound.
   */
  public static int distance(String from, String to, int bound) {
    if (Math.abs(from.length() - to.length()) > bound) {
      return bound + 1;
    }
    int[][] rows = new int[3][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      int[] twoAbove = rows[(i + 1) % 3];
      int least = i;
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        if (i == 0) {
          row[j] = j;
          continue;
        }
        char letter = from.charAt(i - 1);
        int changed = above[j - 1] + (letter == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(changed, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && letter == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > bound) {
        return bound + 1;
      }
    }
    return Math.min(rows[from.length() % 3][to.length()], bound + 1);
  }
}
