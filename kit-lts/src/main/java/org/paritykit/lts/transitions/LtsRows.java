package org.paritykit.lts.transitions;

import java.util.List;

/**
 * A transition system in compressed rows. The arrays are shared, not copied, and nobody writes to
 * them once the rows exist. They may be longer than what is used.
 */
public final class LtsRows {
  public final int stateCount;
  public final int initialState;

  /** The transitions that leave state {@code s} are {@code offsets[s] .. offsets[s + 1] - 1}. */
  public final int[] offsets;

  /** The state that each transition enters. */
  public final int[] targets;

  /** Each transition's index in {@link #labelTexts}. */
  public final int[] labels;

  /** The distinct labels, without their quotes. Unmodifiable. */
  public final List<String> labelTexts;

  public final StateNames names;

  /** How the model spells the hidden action. */
  public final String hiddenLabel;

  public LtsRows(
      int stateCount,
      int initialState,
      int[] offsets,
      int[] targets,
      int[] labels,
      List<String> labelTexts,
      StateNames names) {
    this(stateCount, initialState, offsets, targets, labels, labelTexts, names, Model.TAU);
  }

  private LtsRows(
      int stateCount,
      int initialState,
      int[] offsets,
      int[] targets,
      int[] labels,
      List<String> labelTexts,
      StateNames names,
      String hiddenLabel) {
    this.stateCount = stateCount;
    this.initialState = initialState;
    this.offsets = offsets;
    this.targets = targets;
    this.labels = labels;
    this.labelTexts = List.copyOf(labelTexts);
    this.names = names;
    this.hiddenLabel = hiddenLabel;
  }

  public int transitionCount() {
    return offsets[stateCount];
  }

  public int declaredStateCount() {
    return stateCount + names.omittedCount();
  }

  /** Returns the same system with other names for its states. */
  public LtsRows withNames(StateNames other) {
    return new LtsRows(
        stateCount, initialState, offsets, targets, labels, labelTexts, other, hiddenLabel);
  }

  /** Returns the same system, in which another label is the hidden action. */
  public LtsRows withHidden(String label) {
    return new LtsRows(
        stateCount, initialState, offsets, targets, labels, labelTexts, names, label);
  }

  LtsRows withLabels(int[] others, List<String> texts) {
    return new LtsRows(
        stateCount, initialState, offsets, targets, others, texts, names, hiddenLabel);
  }
}
