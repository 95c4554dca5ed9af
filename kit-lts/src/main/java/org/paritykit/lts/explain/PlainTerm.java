package org.paritykit.lts.explain;

import java.util.Set;
import org.paritykit.data.syntax.Identifiers;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.lts.label.Labels;

/** Recognises the actions that need no evaluation: of names, whole numbers and lists. */
final class PlainTerm {
  private static final Set<String> KEYWORDS =
      Set.of("tau", "val", "forall", "exists", "lambda", "whr", "end", "in", "div", "mod");

  /** A longer one may nest too deeply, here and in the parser of formulas. */
  private static final int LONGEST = 400;

  private final String text;
  private int at;

  private PlainTerm(String text) {
    this.text = text;
  }

  static boolean isAction(String action) {
    PlainTerm term = new PlainTerm(Labels.asTerm(action));
    String name = term.word();
    return action.length() <= LONGEST
        && isName(name)
        && !name.equals("true")
        && !name.equals("false")
        && term.arguments()
        && term.at == term.text.length();
  }

  private boolean arguments() {
    return !accept('(') || valuesUpTo(')');
  }

  private boolean valuesUpTo(char close) {
    do {
      if (!value()) {
        return false;
      }
    } while (accept(','));
    return accept(close);
  }

  private boolean value() {
    if (accept('[')) {
      return accept(']') || valuesUpTo(']');
    }
    boolean isNegative = accept('-');
    String word = word();
    return word.matches(isNegative ? "[1-9][0-9]*" : "0|[1-9][0-9]*")
        || (!isNegative && isName(word) && !StandardNames.FUNCTIONS.contains(word) && arguments());
  }

  private static boolean isName(String word) {
    return Identifiers.isName(word) && !KEYWORDS.contains(word);
  }

  private String word() {
    int start = at;
    while (at < text.length() && Identifiers.isPart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean accept(char expected) {
    boolean isThere = at < text.length() && text.charAt(at) == expected;
    at += isThere ? 1 : 0;
    return isThere;
  }
}
