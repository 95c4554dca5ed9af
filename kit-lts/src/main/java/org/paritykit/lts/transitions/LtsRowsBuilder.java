package org.paritykit.lts.transitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects transitions in any order. Those of one state keep the order they came in. As long as
 * their sources rise, as they do in most files, they go straight into the arrays of the rows.
 */
public final class LtsRowsBuilder {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;
  private static final int SPARE_STATES = 1 << 16;

  private final List<String> labelTexts = new ArrayList<>();
  private final Map<String, Integer> labelNumbers = new HashMap<>();
  private int[] labels = {};
  private int[] targets = {};
  private int count;

  /** While the sources rise: where each row starts, up to that of {@link #lastSource}. */
  private int[] rowStarts = {0};

  private int lastSource;

  /** Once they do not: the source of each transition. */
  private int @Nullable [] sources;

  /** Before the first transition, makes room for some, and for as many states as they can touch. */
  public void reserve(int states, int transitions) {
    labels = new int[transitions];
    targets = new int[transitions];
    rowStarts = new int[(int) Math.min(states, affordableStates(transitions)) + 1];
  }

  /** Returns a label's number. Labels are numbered as they first appear. */
  public int label(String text) {
    Integer number = labelNumbers.get(text);
    if (number != null) {
      return number;
    }
    labelNumbers.put(text, labelTexts.size());
    labelTexts.add(text);
    return labelTexts.size() - 1;
  }

  public void add(int source, String label, int target) {
    add(source, label(label), target);
  }

  /** Adds a transition whose label has a number from {@link #label}. */
  public void add(int source, int label, int target) {
    if (count == targets.length) {
      grow();
    }
    if (source != lastSource && sources == null) {
      startRow(source);
    }
    if (sources != null) {
      sources[count] = source;
    }
    labels[count] = label;
    targets[count++] = target;
  }

  public int transitionCount() {
    return count;
  }

  /** Returns the rows so far, one for each state below {@code stateCount}. */
  public LtsRows build(int stateCount, int initialState, Bounds bounds) {
    if (sources != null) {
      return sort(sources, targets, stateCount, initialState, bounds);
    }
    int[] offsets = Arrays.copyOf(rowStarts, stateCount + 1);
    Arrays.fill(offsets, lastSource + 1, offsets.length, count);
    return new LtsRows(
        stateCount, initialState, offsets, targets, labels, labelTexts, StateNames.NONE);
  }

  /**
   * Returns the rows so far. If the declared states are far more than the transitions can touch,
   * only the initial state and those that are touched get a row.
   */
  public LtsRows buildWithin(int declaredStates, int initialState, Bounds bounds) {
    if (declaredStates <= affordableStates(count)) {
      bounds.checkStates(declaredStates);
      return build(declaredStates, initialState, bounds);
    }
    int[] from = sources != null ? sources : listSources();
    SparseStates kept = SparseStates.of(declaredStates, initialState, from, targets, count, bounds);
    bounds.checkStates(kept.count());
    return sort(
            kept.renumber(from, count, bounds),
            kept.renumber(targets, count, bounds),
            kept.count(),
            kept.state(initialState),
            bounds)
        .withNames(kept);
  }

  private static long affordableStates(int transitions) {
    return Math.min(2L * transitions + SPARE_STATES, MAX_ARRAY - 1);
  }

  private void startRow(int source) {
    if (source < lastSource || source > affordableStates(count)) {
      sources = listSources();
      return;
    }
    if (source >= rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, larger(source));
    }
    while (lastSource < source) {
      rowStarts[++lastSource] = count;
    }
  }

  private int[] listSources() {
    int[] list = new int[targets.length];
    for (int state = 0; state <= lastSource; state++) {
      Arrays.fill(list, rowStarts[state], state < lastSource ? rowStarts[state + 1] : count, state);
    }
    return list;
  }

  private void grow() {
    labels = Arrays.copyOf(labels, larger(count));
    targets = Arrays.copyOf(targets, larger(count));
    if (sources != null) {
      sources = Arrays.copyOf(sources, larger(count));
    }
  }

  private static int larger(int length) {
    return (int) Math.min(16L + length + length / 2, MAX_ARRAY);
  }

  private LtsRows sort(int[] from, int[] to, int stateCount, int initialState, Bounds bounds) {
    int[] offsets = new int[stateCount + 1];
    for (int transition = 0; transition < count; transition++) {
      bounds.checkpoint(transition, count);
      offsets[from[transition]]++;
    }
    for (int state = 0; state < stateCount; state++) {
      offsets[state + 1] += offsets[state];
    }
    int[] rowTargets = new int[count];
    int[] rowLabels = new int[count];
    for (int transition = count - 1; transition >= 0; transition--) {
      bounds.checkpoint(count - transition, count);
      int place = --offsets[from[transition]];
      rowTargets[place] = to[transition];
      rowLabels[place] = labels[transition];
    }
    return new LtsRows(
        stateCount, initialState, offsets, rowTargets, rowLabels, labelTexts, StateNames.NONE);
  }
}
