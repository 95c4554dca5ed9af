package org.paritykit.lts.transitions;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Settings;

/**
 * A model that finds a state's transitions when they are first needed. A subclass knows what the
 * states are, and numbers them as it meets them, from 0 for the initial one.
 */
public abstract class ExploredModel extends Model {
  private static final int UNEXPLORED = -1;
  private static final int CHECKPOINT_MASK = (1 << 10) - 1;

  private final Settings settings;
  protected final Bounds bounds;
  private final Numbering<String> labelTexts = new Numbering<>();

  /** Where each state's transitions start and end: states are explored in any order. */
  private final IntArrayList firsts = IntArrayList.of(UNEXPLORED);

  private final IntArrayList ends = IntArrayList.of(UNEXPLORED);
  private int[] labels = new int[0];
  private int[] targets = new int[0];
  private int transitionCount;
  private int exploredCount;

  protected ExploredModel(Settings settings) {
    this(List.of(), settings);
  }

  /** Takes labels that are known beforehand, which get the first numbers. */
  protected ExploredModel(List<String> known, Settings settings) {
    for (String label : known) {
      labelTexts.add(label);
    }
    this.settings = settings;
    bounds = new Bounds("the model", settings);
    bounds.checkStates(1);
  }

  /** Calls {@link #addTransition} for each transition of a state. Asked at most once a state. */
  protected abstract void explore(int state);

  /** Adds a transition of the state being explored. A new target has the next free number. */
  protected final void addTransition(String label, int target) {
    if ((transitionCount & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", stateCount(), 0);
    }
    bounds.checkTransitions(transitionCount + 1L);
    while (target >= stateCount()) {
      bounds.checkStates(target + 1L);
      firsts.add(UNEXPLORED);
      ends.add(UNEXPLORED);
    }
    if (transitionCount == targets.length) {
      labels = IntArrays.grow(labels, transitionCount + 1);
      targets = IntArrays.grow(targets, transitionCount + 1);
    }
    labels[transitionCount] = labelTexts.add(label);
    targets[transitionCount++] = target;
  }

  /** Explores all of a model that is still untouched, so that its transitions come out in rows. */
  public final LtsRows completeToRows() {
    checkState(exploredCount == 0, "a part of the model is explored already");
    exploreUpTo(Long.MAX_VALUE);
    int[] offsets = new int[stateCount() + 1];
    ends.getElements(0, offsets, 1, stateCount());
    return new LtsRows(stateCount(), 0, offsets, targets, labels, labelTexts(), names());
  }

  @Override
  public final int initialState() {
    return 0;
  }

  @Override
  public final int stateCount() {
    return firsts.size();
  }

  @Override
  public final int transitionCount() {
    return transitionCount;
  }

  @Override
  public final boolean isExplored(int state) {
    return firsts.getInt(state) != UNEXPLORED;
  }

  @Override
  public final boolean isComplete() {
    return exploredCount == stateCount();
  }

  @Override
  public final int first(int state) {
    if (!isExplored(state)) {
      int first = transitionCount;
      explore(state);
      firsts.set(state, first);
      ends.set(state, transitionCount);
      exploredCount++;
    }
    return firsts.getInt(state);
  }

  @Override
  public final int end(int state) {
    return ends.getInt(state);
  }

  @Override
  public final int label(int transition) {
    return labels[transition];
  }

  @Override
  public final int target(int transition) {
    return targets[transition];
  }

  @Override
  public final List<String> labelTexts() {
    return labelTexts.objects();
  }
}
