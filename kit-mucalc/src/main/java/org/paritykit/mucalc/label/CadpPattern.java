package org.paritykit.mucalc.label;

import com.google.re2j.Pattern;
import java.util.List;
import java.util.Locale;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.parse.Regexes;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * CADP's patterns are basic regular expressions. In those {@code ( ) { } | + ?} are plain
 * characters unless a backslash comes before them, which is the other way round from here.
 */
final class CadpPattern {
  private static final String SWAPPED = "(){}|+?";

  private CadpPattern() {}

  /**
   * Warns if CADP would match other labels, and there is a sign that the pattern is meant for it.
   */
  static void warnIfUnlike(
      ActionFormula.Regex regex,
      List<String> labels,
      Settings settings,
      List<Diagnostic> warnings) {
    String written = regex.pattern().pattern();
    String swapped = swapEscapes(written);
    Pattern theirs = swapped.equals(written) ? null : Regexes.compileIfValid(swapped);
    for (int index = 0; theirs != null && index < labels.size(); index++) {
      if ((index & 0xff) == 0) {
        settings.checkpoint("matching", index, labels.size());
      }
      String label = labels.get(index);
      boolean matchesThere = theirs.matches(label);
      if (matchesThere != regex.pattern().matches(label)
          && (matchesThere || label.contains(" !") || isCapitals(label))) {
        warnings.add(
            new Diagnostic(
                regex.span().location(),
                ("to CADP this pattern " + (matchesThere ? "matches " : "does not match "))
                    + Characters.quote(label)
                    + (matchesThere ? ", but here it does not" : ", but here it does"),
                "There ( ) { } | + ? are plain characters. For CADP's meaning, write "
                    + Characters.quote(swapped)
                    + "."));
        return;
      }
    }
  }

  /** CADP writes the names of gates in capitals. */
  private static boolean isCapitals(String label) {
    return label.equals(label.toUpperCase(Locale.ROOT));
  }

  private static String swapEscapes(String pattern) {
    StringBuilder swapped = new StringBuilder();
    for (int index = 0; index < pattern.length(); index++) {
      char c = pattern.charAt(index);
      int close = c == '[' ? pattern.indexOf(']', index + 2) : -1;
      if (close >= 0) {
        swapped.append(pattern, index, close + 1);
        index = close;
      } else if (c == '\\' && index + 1 < pattern.length()) {
        char escaped = pattern.charAt(++index);
        swapped.append(SWAPPED.indexOf(escaped) >= 0 ? "" : "\\").append(escaped);
      } else {
        swapped.append(SWAPPED.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return swapped.toString();
  }
}
