package org.paritykit.process;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.paritykit.data.value.Value;
import org.paritykit.process.narrate.Narrator;

/** A step from one state of a specification to another. Immutable. */
public final class ProcessStep {
  private final Narrator narrator;
  private final Value source;
  private final Narrator.Step step;

  ProcessStep(Narrator narrator, Value source, Narrator.Step step) {
    this.narrator = narrator;
    this.source = source;
    this.step = step;
  }

  /** {@return its multi-action, as mCRL2 writes it} */
  public String label() {
    return step.label();
  }

  /** {@return the state that it leads to} */
  public ProcessState target() {
    return new ProcessState(narrator, step.target());
  }

  /** {@return what each component that takes part does} */
  public ImmutableList<Move> moves() {
    ImmutableList.Builder<Move> moves = ImmutableList.builder();
    for (Narrator.LeafMove move : narrator.moves(source, step)) {
      ImmutableList.Builder<Component> after = ImmutableList.builder();
      List<Value> leaves = Narrator.leavesOf(move.after());
      for (Value leaf : leaves) {
        String name = leaves.size() == 1 ? move.before().name() : Narrator.processOf(leaf);
        after.add(new Component(narrator, new Narrator.Leaf(name, leaf)));
      }
      moves.add(
          new Move(
              new Component(narrator, move.before()),
              narrator.label(move.action()),
              after.build()));
    }
    return moves.build();
  }

  /** Returns {@link #label}. */
  @Override
  public String toString() {
    return label();
  }
}
