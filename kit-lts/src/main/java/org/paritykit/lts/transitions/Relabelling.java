package org.paritykit.lts.transitions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.Hiding;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Settings;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;

/** Gives a model other labels. Its states and transitions keep their numbers. */
public final class Relabelling {
  private static final int CHECKPOINT_MASK = (1 << 16) - 1;

  private Relabelling() {}

  /** Hides actions. What becomes of a label is worked out once, however often it occurs. */
  public static LtsRows of(LtsRows rows, Hiding hiding, Settings settings) {
    Numbering<String> texts = new Numbering<>();
    int[] numbers = new int[rows.labelTexts.size()];
    for (int label = 0; label < numbers.length; label++) {
      if ((label & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("relabelling", label, numbers.length);
      }
      numbers[label] = texts.add(hiding.apply(rows.labelTexts.get(label), rows.hiddenLabel));
    }
    int[] labels = new int[rows.transitionCount()];
    for (int transition = 0; transition < labels.length; transition++) {
      if ((transition & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("relabelling", transition, labels.length);
      }
      labels[transition] = numbers[rows.labels[transition]];
    }
    LtsRows relabelled = rows.withLabels(labels, texts.objects());
    return rows.names.hasComponents()
        ? relabelled.withNames(new OriginalMoves(rows, relabelled))
        : relabelled;
  }

  /** A specification tells who takes part in a step only when asked with the step's old label. */
  private record OriginalMoves(LtsRows before, LtsRows after) implements StateNames {
    @Override
    public long id(int state) {
      return before.names.id(state);
    }

    @Override
    public @Nullable String name(int state) {
      return before.names.name(state);
    }

    @Override
    public boolean hasComponents() {
      return true;
    }

    @Override
    public List<String> components(long state, boolean withOffers) {
      return before.names.components(state, withOffers);
    }

    @Override
    public @Nullable ProcessState process(long state) {
      return before.names.process(state);
    }

    @Override
    public List<Move> moves(long source, String label, long target) {
      int state = stateWithId(source);
      for (int at = before.offsets[state]; at < before.offsets[state + 1]; at++) {
        if (id(before.targets[at]) == target
            && after.labelTexts.get(after.labels[at]).equals(label)) {
          return before.names.moves(source, before.labelTexts.get(before.labels[at]), target);
        }
      }
      return List.of();
    }

    /** States are their own ids, except in a part of a model, such as evidence. */
    private int stateWithId(long id) {
      int state = id < before.stateCount && id((int) id) == id ? (int) id : 0;
      while (id(state) != id) {
        state++;
      }
      return state;
    }
  }
}
