package org.paritykit.lts.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Takes actions out of labels by their names, as mCRL2's {@code hide} does. Hiding {@code a} turns
 * {@code a(1)|b} into {@code b}, and both {@code a(1)} and CADP's {@code a !1} into the hidden
 * label. It takes one label at a time, so it also serves a model that is still being explored.
 */
public final class Hiding {
  private final Set<String> names;
  private final boolean keepsNames;
  private final String hidden;
  private final SortedSet<String> unmatched;

  /**
   * Hides the actions of some names, or all others.
   *
   * @param hidden the label of a step that has no action left
   */
  public Hiding(Set<String> names, boolean keepsNames, String hidden) {
    this.names = Set.copyOf(names);
    this.keepsNames = keepsNames;
    this.hidden = hidden;
    this.unmatched = new TreeSet<>(names);
  }

  /** Returns what is left of a label. One that loses no action keeps its spelling. */
  public String apply(String label) {
    String untimed = Labels.withoutTime(label);
    List<String> actions = hasOffers(untimed) ? List.of(untimed) : Labels.actions(untimed);
    List<String> visible = new ArrayList<>();
    for (String action : actions) {
      String name = nameOf(action);
      unmatched.remove(name);
      if (names.contains(name) == keepsNames) {
        visible.add(action.strip());
      }
    }
    if (visible.size() == actions.size()) {
      return label;
    }
    String time = label.substring(untimed.length());
    return (visible.isEmpty() ? hidden : String.join("|", visible)) + time;
  }

  /** Returns the names that no label so far has had, which may be misspelt. */
  public SortedSet<String> unmatched() {
    return unmatched;
  }

  /** A label of CADP is one action, though a value that it offers may have a bar in it. */
  private static boolean hasOffers(String label) {
    int end = endOfName(label);
    return end < label.length() && label.charAt(end) == '!' && label.lastIndexOf('|', end) < 0;
  }

  private static String nameOf(String action) {
    return action.substring(0, endOfName(action)).strip();
  }

  private static int endOfName(String action) {
    int end = 0;
    while (end < action.length() && "(!".indexOf(action.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
