package org.paritykit.process;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What one component does in a step. Immutable. */
public final class Move {
  private final Component before;
  private final String action;
  private final ImmutableList<Component> after;

  Move(Component before, String action, ImmutableList<Component> after) {
    this.before = before;
    this.action = action;
    this.after = after;
  }

  /** {@return the component before the step} */
  public Component before() {
    return before;
  }

  /** {@return its own multi-action, before that communicates or is hidden} */
  public String action() {
    return action;
  }

  /** {@return the component after the step, or the several that it starts} */
  public ImmutableList<Component> after() {
    return after;
  }

  /**
   * {@return the variables that the step sets to another value, with the new values} There are none
   * if the component ends or starts others.
   */
  public ImmutableMap<String, String> changes() {
    return after.size() == 1 ? after.get(0).valuesUnlike(before) : ImmutableMap.of();
  }

  /** Returns who does what, where that leaves it, and the values that change. */
  @Override
  public String toString() {
    String start = before.name() + " does " + action;
    if (after.size() > 1) {
      return start + " and starts " + Joiner.on(" || ").join(after);
    }
    Component now = after.get(0);
    if (now.process().isEmpty()) {
      return start + " and ends";
    }
    List<String> changes = new ArrayList<>();
    for (Map.Entry<String, String> value : changes().entrySet()) {
      String old = before.values().get(value.getKey());
      changes.add(
          value.getKey() + " = " + value.getValue() + (old == null ? "" : " (was " + old + ")"));
    }
    return start
        + ", now "
        + now.whereabouts()
        + (changes.isEmpty() ? "" : ": " + String.join(", ", changes));
  }
}
