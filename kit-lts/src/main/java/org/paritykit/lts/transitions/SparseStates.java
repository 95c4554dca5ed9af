package org.paritykit.lts.transitions;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** The few states that are used, among the many that a model declares, in their own order. */
final class SparseStates implements StateNames {
  private final int declaredCount;
  private final int[] indices;
  private final Int2IntOpenHashMap states;

  private SparseStates(int declaredCount, int[] indices, Int2IntOpenHashMap states) {
    this.declaredCount = declaredCount;
    this.indices = indices;
    this.states = states;
  }

  static SparseStates of(
      int declaredCount, int initial, int[] from, int[] to, int transitions, Bounds bounds) {
    Int2IntOpenHashMap states = new Int2IntOpenHashMap();
    states.put(initial, 0);
    for (int transition = 0; transition < transitions; transition++) {
      bounds.checkpoint(transition, transitions);
      states.put(from[transition], 0);
      states.put(to[transition], 0);
    }
    int[] indices = states.keySet().toIntArray();
    IntArrays.radixSort(indices);
    for (int state = 0; state < indices.length; state++) {
      states.put(indices[state], state);
    }
    return new SparseStates(declaredCount, indices, states);
  }

  int count() {
    return indices.length;
  }

  /** Is the inverse of {@link #index}. */
  int state(int index) {
    return states.get(index);
  }

  int[] renumber(int[] declared, int length, Bounds bounds) {
    int[] renumbered = new int[length];
    for (int place = 0; place < length; place++) {
      bounds.checkpoint(place, length);
      renumbered[place] = state(declared[place]);
    }
    return renumbered;
  }

  @Override
  public int index(int state) {
    return indices[state];
  }

  @Override
  public int omittedCount() {
    return declaredCount - indices.length;
  }
}
