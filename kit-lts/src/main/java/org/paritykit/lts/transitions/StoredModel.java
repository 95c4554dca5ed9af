package org.paritykit.lts.transitions;

import java.util.List;

/** A model that is all in memory. */
public final class StoredModel extends Model {
  private final LtsRows rows;
  private final int[] offsets;

  public StoredModel(LtsRows rows) {
    super(rows.labels, rows.targets);
    this.rows = rows;
    offsets = rows.offsets;
  }

  LtsRows rows() {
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
  public List<String> labelTexts() {
    return rows.labelTexts;
  }

  @Override
  public StateNames names() {
    return rows.names;
  }
}
