package org.paritykit.cli.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the name that a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * Returns the choice that a word names.
   *
   * @throws UsageException with a suggestion, if it is none of them
   */
  public static <T> T choose(String kind, String word, List<T> choices) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (choice.toString().equals(word)) {
        return choice;
      }
      names.add(choice.toString());
    }
    throw new UsageException(
        "unknown " + kind + " '" + word + "'",
        hint(word, names) + "Choose from " + String.join(", ", names) + ".");
  }

  /** Returns a question that offers the nearest name, or nothing if none is near. */
  public static String hint(String word, List<String> names) {
    String typed = bare(word);
    String hint = "";
    int best = Math.max(1, typed.length() / 3) + 1;
    for (String name : names) {
      boolean abridged = typed.length() > 1 && bare(name).startsWith(typed);
      int distance = Math.min(distance(typed, bare(name)), abridged ? 1 : Integer.MAX_VALUE);
      if (distance < best) {
        best = distance;
        hint = "Did you mean " + name + "? ";
      }
    }
    return hint;
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Counts the letters to add, drop, change or swap with a neighbour. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
