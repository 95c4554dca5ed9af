package org.paritykit.lts.transitions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.process.Move;
import org.paritykit.process.ProcessState;

/**
 * Cuts some transitions out of a model. Their states are numbered anew, with the initial one as 0,
 * and keep the model's numbers as their ids.
 */
public final class SubModel {
  private static final int CHECKPOINT_MASK = (1 << 14) - 1;

  private final Model model;
  private final BitSet kept;
  private final IntArrayList states = new IntArrayList();
  private final IntArrayList offsets = IntArrayList.of(0);
  private final List<String> labelTexts = new ArrayList<>();
  private final int[] labels;
  private final int[] targets;
  private int transitionCount;

  /** One more than the new number of each state and label that has one. */
  private final int[] stateNumbers;

  private final int[] labelNumbers;

  private SubModel(Model model, BitSet kept) {
    this.model = model;
    this.kept = kept;
    labels = new int[kept.cardinality()];
    targets = new int[labels.length];
    stateNumbers = new int[model.stateCount()];
    labelNumbers = new int[model.labelTexts().size()];
  }

  /** Returns the model's initial state and the kept transitions, with the states they touch. */
  public static LtsRows of(Model model, BitSet kept, Settings settings) {
    if (model instanceof StoredModel stored && isAll(stored.rows(), kept)) {
      return stored.rows().withNames(namesOfPart(model.names(), IntUnaryOperator.identity()));
    }
    SubModel part = new SubModel(model, kept);
    part.stateNumber(model.initialState());
    part.addRows(settings);
    for (int state = 0; part.transitionCount < part.labels.length; state++) {
      if (part.keepsTransitionOf(state)) {
        part.stateNumber(state);
        part.addRows(settings);
      }
    }
    return part.rows();
  }

  /** Returns the kept transitions, and one more for each wanted label that none of them has. */
  public static BitSet withLabels(Model model, BitSet kept, int[] wanted) {
    BitSet missing = new BitSet();
    for (int label : wanted) {
      missing.set(label);
    }
    for (int at = kept.nextSetBit(0); at >= 0; at = kept.nextSetBit(at + 1)) {
      missing.clear(model.label(at));
    }
    BitSet more = (BitSet) kept.clone();
    for (int transition = 0; transition < model.transitionCount(); transition++) {
      if (missing.get(model.label(transition))) {
        missing.clear(model.label(transition));
        more.set(transition);
      }
    }
    return more;
  }

  /** Tells whether a model can serve as it is, which spares a copy where an invariant holds. */
  private static boolean isAll(LtsRows rows, BitSet kept) {
    if (rows.initialState != 0 || kept.cardinality() < rows.transitionCount()) {
      return false;
    }
    // A state without transitions of its own might be touched by none.
    for (int state = 0; state < rows.stateCount; state++) {
      if (rows.offsets[state] == rows.offsets[state + 1]) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsTransitionOf(int state) {
    for (int transition = model.first(state); transition < model.end(state); transition++) {
      if (kept.get(transition)) {
        return true;
      }
    }
    return false;
  }

  private void addRows(Settings settings) {
    for (int row = offsets.size() - 1; row < states.size(); row++) {
      if ((row & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("explaining", transitionCount, labels.length);
      }
      addRow(states.getInt(row));
    }
  }

  private void addRow(int state) {
    if (model.isExplored(state)) {
      int end = model.end(state);
      for (int transition = model.first(state); transition < end; transition++) {
        if (kept.get(transition)) {
          labels[transitionCount] = labelNumber(model.label(transition));
          targets[transitionCount++] = stateNumber(model.target(transition));
        }
      }
    }
    offsets.add(transitionCount);
  }

  private int stateNumber(int state) {
    if (stateNumbers[state] == 0) {
      states.add(state);
      stateNumbers[state] = states.size();
    }
    return stateNumbers[state] - 1;
  }

  private int labelNumber(int label) {
    if (labelNumbers[label] == 0) {
      labelTexts.add(model.labelTexts().get(label));
      labelNumbers[label] = labelTexts.size();
    }
    return labelNumbers[label] - 1;
  }

  private LtsRows rows() {
    StateNames names = namesOfPart(model.names(), states::getInt);
    return new LtsRows(states.size(), 0, offsets.elements(), targets, labels, labelTexts, names)
        .withHidden(model.hiddenLabel());
  }

  /** Returns the names of a part of a model, given the model's number of each of its states. */
  public static StateNames namesOfPart(StateNames names, IntUnaryOperator originals) {
    return new OriginalNames(names, originals);
  }

  private static final class OriginalNames implements StateNames {
    private final StateNames names;

    private final IntUnaryOperator originals;

    OriginalNames(StateNames names, IntUnaryOperator originals) {
      this.names = names;
      this.originals = originals;
    }

    @Override
    public long id(int state) {
      return names.id(original(state));
    }

    @Override
    public @Nullable String name(int state) {
      return names.name(original(state));
    }

    @Override
    public boolean hasComponents() {
      return names.hasComponents();
    }

    @Override
    public List<String> components(long state, boolean withOffers) {
      return names.components(state, withOffers);
    }

    @Override
    public @Nullable ProcessState process(long state) {
      return names.process(state);
    }

    @Override
    public List<Move> moves(long source, String label, long target) {
      return names.moves(source, label, target);
    }

    private int original(int state) {
      return originals.applyAsInt(state);
    }
  }
}
