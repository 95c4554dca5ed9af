package org.paritykit.lts.label;

import java.util.ArrayList;
import java.util.List;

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
    actions.removeIf(String::isBlank);
    return actions;
  }
}
