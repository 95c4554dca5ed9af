package org.paritykit.mucalc.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Collects transitions in any order. Those of one state keep the order they came in. */
public final class RowsBuilder {
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final List<String> labelTexts = new ArrayList<>();
  private final Object2IntOpenHashMap<String> labelNumbers = new Object2IntOpenHashMap<>();

  public void add(int source, String label, int target) {
    int number = labelNumbers.getOrDefault(label, labelTexts.size());
    if (number == labelTexts.size()) {
      labelNumbers.put(label, number);
      labelTexts.add(label);
    }
    sources.add(source);
    labels.add(number);
    targets.add(target);
  }

  public int transitionCount() {
    return sources.size();
  }

  /** Returns the rows so far, over states that are all below {@code stateCount}. */
  public Rows build(int stateCount, int initialState) {
    int[] offsets = new int[stateCount + 1];
    for (int transition = 0; transition < sources.size(); transition++) {
      offsets[sources.getInt(transition)]++;
    }
    for (int state = 0; state < stateCount; state++) {
      offsets[state + 1] += offsets[state];
    }
    int[] rowTargets = new int[sources.size()];
    int[] rowLabels = new int[sources.size()];
    for (int transition = sources.size() - 1; transition >= 0; transition--) {
      int place = --offsets[sources.getInt(transition)];
      rowTargets[place] = targets.getInt(transition);
      rowLabels[place] = labels.getInt(transition);
    }
    return new Rows(
        stateCount, initialState, offsets, rowTargets, rowLabels, labelTexts, StateNames.NONE);
  }
}
