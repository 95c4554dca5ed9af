package org.paritykit.lts.transitions;

import java.util.List;

/** A model that is all in memory. */
public final class StoredModel extends Model {
  private final LtsRows rows;
  private final int[] offsets;
  private final int[] labels;
  private final int[] targets;

  public StoredModel(LtsRows rows) {
    this.rows = rows;
    offsets = rows.offsets;
    labels = rows.labels;
    targets = rows.targets;
  }

  public LtsRows rows() {
    return rows;
  }

  @Override
  public int initialState() {
    return rows.initialState;
  }

  @Override
  public int stateCount() {
    return rows.stateCount;
  }

  @Override
  public int transitionCount() {
    return rows.transitionCount();
  }

  @Override
  public boolean isExplored(int state) {
    return true;
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public int first(int state) {
    return offsets[state];
  }

  @Override
  public int end(int state) {
    return offsets[state + 1];
  }

  @Override
  public int label(int transition) {
    return labels[transition];
  }

  @Override
  public int target(int transition) {
    return targets[transition];
  }

  @Override
  public List<String> labelTexts() {
    return rows.labelTexts;
  }

  @Override
  public StateNames names() {
    return rows.names;
  }

  @Override
  public String hiddenLabel() {
    return rows.hiddenLabel;
  }
}
