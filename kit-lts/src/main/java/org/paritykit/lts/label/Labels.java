package org.paritykit.lts.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.syntax.Identifiers;

/** Takes apart a label as mCRL2 writes it, such as {@code send(d1)|tick @ 3}. */
public final class Labels {
  private Labels() {}

  /** Returns {@code a} for the timed step {@code a @ 3}, and any other label as it is. */
  public static String withoutTime(String label) {
    int at = label.lastIndexOf('@');
    boolean isTime = at > 0 && at < label.length() - 1;
    for (int index = at + 1; isTime && index < label.length(); index++) {
      isTime = "0123456789 /".indexOf(label.charAt(index)) >= 0;
    }
    return isTime ? label.substring(0, at).stripTrailing() : label;
  }

  /** Returns the actions of a multi-action in a new list, each with its arguments. */
  public static List<String> actions(String label) {
    List<String> actions = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int index = 0; index < label.length(); index++) {
      char c = label.charAt(index);
      depth += c == '(' ? 1 : 0;
      depth -= c == ')' ? 1 : 0;
      if (c == '|' && depth == 0) {
        actions.add(label.substring(start, index));
        start = index + 1;
      }
    }
    actions.add(label.substring(start));
    // mCRL2 reads "|a" and "a||b" as if the empty parts were not there.
    for (int index = actions.size() - 1; index >= 0; index--) {
      if (actions.get(index).isBlank()) {
        actions.remove(index);
      }
    }
    return actions;
  }

  /**
   * Spells a label as all do that are the same term: without blanks, and with the actions of a
   * multi-action in order.
   */
  public static String asTerm(String label) {
    if (label.indexOf('|') < 0) {
      return withoutBlanks(label);
    }
    List<String> actions = actions(withoutBlanks(label));
    Collections.sort(actions);
    return String.join("|", actions);
  }

  /** Returns the names of the actions that occur in some labels. */
  public static Set<String> namesIn(List<String> labels) {
    Set<String> names = new HashSet<>();
    for (String label : labels) {
      for (String action : parts(withoutTime(label))) {
        names.add(nameOf(action));
      }
    }
    return names;
  }

  /** Tells whether a label offers values as CADP's do, such as {@code PUT !1}. */
  public static boolean hasOffers(String label) {
    int end = endOfName(label);
    return end < label.length() && label.charAt(end) == '!' && label.lastIndexOf('|', end) < 0;
  }

  /** A label of CADP is one action, though a value that it offers may have a bar in it. */
  static List<String> parts(String label) {
    return hasOffers(label) ? List.of(label) : actions(label);
  }

  static String nameOf(String action) {
    return action.substring(0, endOfName(action)).strip();
  }

  private static int endOfName(String action) {
    int end = 0;
    while (end < action.length() && "(!".indexOf(action.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static String withoutBlanks(String label) {
    if (label.indexOf(' ') < 0 && label.indexOf('\t') < 0) {
      return label;
    }
    StringBuilder text = new StringBuilder(label.length());
    boolean afterBlank = false;
    for (int index = 0; index < label.length(); index++) {
      char c = label.charAt(index);
      boolean isBlank = c == ' ' || c == '\t';
      if (!isBlank) {
        boolean afterWord = !text.isEmpty() && Identifiers.isPart(text.charAt(text.length() - 1));
        text.append(afterBlank && afterWord && Identifiers.isPart(c) ? " " : "").append(c);
      }
      afterBlank = isBlank;
    }
    return text.toString();
  }
}
