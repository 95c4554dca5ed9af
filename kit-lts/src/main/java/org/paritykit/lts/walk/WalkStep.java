package org.paritykit.lts.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.process.Move;

/** A transition. Immutable, and equal to any with the same source, label and target. */
public final class WalkStep {
  private final WalkState source;
  private final String label;
  private final WalkState target;

  /** Asked only for the steps that someone looks at, since it takes the step again. */
  private final Supplier<List<Move>> moves;

  WalkStep(WalkState source, String label, WalkState target, Supplier<List<Move>> moves) {
    this.source = source;
    this.label = label;
    this.target = target;
    this.moves = moves;
  }

  /** Returns a transition that a check has found. */
  public static WalkStep of(Model model, int source, int transition) {
    synchronized (model.lock()) {
      StateNames names = model.names();
      String label = model.labelTexts().get(model.label(transition));
      int target = model.target(transition);
      long from = names.id(source);
      long to = names.id(target);
      return new WalkStep(
          WalkState.of(model, source),
          label,
          WalkState.of(model, target),
          () -> names.moves(from, label, to));
    }
  }

  public WalkState source() {
    return source;
  }

  public String label() {
    return label;
  }

  public WalkState target() {
    return target;
  }

  /** Returns what each component that takes part does. A state space has no components. */
  public List<Move> moves() {
    return moves.get();
  }

  /** Returns a line on each component that moves, or on each parameter that changes. */
  public List<String> changes() {
    List<String> lines = new ArrayList<>();
    for (Move move : moves()) {
      lines.add(move.toString());
    }
    Map<String, String> before = source.values();
    for (Map.Entry<String, String> value : target.values().entrySet()) {
      String old = before.get(value.getKey());
      if (!value.getValue().equals(old)) {
        String was = old == null ? "" : " (was " + old + ")";
        lines.add(value.getKey() + " = " + value.getValue() + was);
      }
    }
    return lines;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof WalkStep other
        && source.equals(other.source)
        && label.equals(other.label)
        && target.equals(other.target);
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, label, target);
  }

  @Override
  public String toString() {
    return label;
  }
}
