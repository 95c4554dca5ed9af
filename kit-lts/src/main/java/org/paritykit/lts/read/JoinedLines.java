package org.paritykit.lts.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the end of a transition inside what would be a label. A label runs to the last comma or
 * quote of its line, and so would swallow a second transition or a comment.
 */
public final class JoinedLines {
  /**
   * The state and the bracket that end a line of an .aut file, and perhaps the start of another.
   */
  private static final String AUT_END = "(,\\s*+\\d++\\s*+\\))([\\s,;]*+\\(\\s*+\\d++\\s*+,)?";

  private static final Pattern AFTER_QUOTED = Pattern.compile("\"\\s*+" + AUT_END);
  private static final Pattern AFTER_UNQUOTED = Pattern.compile(AUT_END);
  private static final Pattern FSM_START = Pattern.compile("(?<!\\d)\\d++\\s++\\d++\\s*+\"");

  private JoinedLines() {}

  /** Tells whether a transition of an .aut file ends inside its label. */
  public static boolean inAut(String label, boolean quoted) {
    Matcher end = (quoted ? AFTER_QUOTED : AFTER_UNQUOTED).matcher(label);
    int open = 0;
    for (int index = 0; end.find(); ) {
      for (; index < end.end(1); index++) {
        open += label.charAt(index) == '(' ? 1 : label.charAt(index) == ')' ? -1 : 0;
      }
      // In f(x, 1)(2, y) the bracket is the label's own.
      if (open < 0 || (quoted && end.group(2) != null)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether another transition of an .fsm file starts inside a label. */
  public static boolean inFsm(String label) {
    int quote = label.indexOf('"');
    return quote >= 0 && FSM_START.matcher(label).find(quote);
  }
}
