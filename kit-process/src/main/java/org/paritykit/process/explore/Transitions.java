package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The transitions found so far. Outside this package they can only be read. */
public final class Transitions {
  private static final int UNEXPLORED = -1;

  /** Where each state's transitions start and end, since states are explored in any order. */
  private int[] firsts = {UNEXPLORED};

  private int[] ends = new int[1];
  int[] labels = new int[0];
  int[] targets = new int[0];
  private int count;
  private int stateCount = 1;
  private int exploredCount;

  /** An open hash table of the current state's transitions; older ones count as free cells. */
  private int[] seen = new int[0];

  /** Takes a finished state space in compressed rows, to which nobody may write. */
  public interface Rows<T> {
    T of(int[] offsets, int[] labels, int[] targets);
  }

  Transitions() {}

  public int count() {
    return count;
  }

  public int stateCount() {
    return stateCount;
  }

  public int exploredCount() {
    return exploredCount;
  }

  public boolean isExplored(int state) {
    return firsts[state] != UNEXPLORED;
  }

  /** Returns a state's first transition, or a negative number if it is not explored. */
  public int first(int state) {
    return firsts[state];
  }

  /** Returns the number after the last transition of an explored state. */
  public int end(int state) {
    return ends[state];
  }

  public int label(int transition) {
    return labels[transition];
  }

  public int target(int transition) {
    return targets[transition];
  }

  /** Returns a complete state space as rows. They may share its arrays, which are final by then. */
  public <T> T asRows(Rows<T> rows) {
    if (!isComplete()) {
      throw new IllegalStateException("some states are not explored");
    }
    int[] offsets = new int[stateCount + 1];
    boolean isInOrder = true;
    for (int state = 0; state < stateCount; state++) {
      isInOrder &= firsts[state] == offsets[state];
      offsets[state + 1] = offsets[state] + ends[state] - firsts[state];
    }
    return isInOrder
        ? rows.of(offsets, labels, targets)
        : rows.of(offsets, inOrder(labels, offsets), inOrder(targets, offsets));
  }

  private int[] inOrder(int[] values, int[] offsets) {
    int[] ordered = new int[count];
    for (int state = 0; state < stateCount; state++) {
      System.arraycopy(values, firsts[state], ordered, offsets[state], ends[state] - firsts[state]);
    }
    return ordered;
  }

  /** Makes room for so many transitions more, which the caller then puts after {@link #count}. */
  void reserve(int more) {
    if (count + more > targets.length) {
      long grown = count + (long) (count < 1 << 24 ? count : count / 2);
      int length = (int) Math.min(Math.max(grown, count + more), Integer.MAX_VALUE - 8);
      labels = Arrays.copyOf(labels, length);
      targets = Arrays.copyOf(targets, length);
    }
  }

  /** Gives those to a state, without the ones that repeat another. */
  void commit(int state, int added, int statesFound) {
    addStatesUpTo(statesFound);
    if (seen.length < 4 * added) {
      seen = new int[Integer.highestOneBit(8 * added)];
    }
    int first = count;
    int end = first;
    int mask = seen.length - 1;
    for (int transition = first; transition < first + added; transition++) {
      int label = labels[transition];
      int target = targets[transition];
      int cell = (((target * 31 + label) * 0x9e3779b1) >>> 8) & mask;
      while (seen[cell] > first
          && (targets[seen[cell] - 1] != target || labels[seen[cell] - 1] != label)) {
        cell = (cell + 1) & mask;
      }
      if (seen[cell] <= first) {
        labels[end] = label;
        targets[end++] = target;
        seen[cell] = end;
      }
    }
    firsts[state] = first;
    ends[state] = end;
    count = end;
    exploredCount++;
  }

  void addStatesUpTo(int statesFound) {
    if (statesFound > ends.length) {
      int known = firsts.length;
      firsts = IntArrays.grow(firsts, statesFound);
      Arrays.fill(firsts, known, firsts.length, UNEXPLORED);
      ends = Arrays.copyOf(ends, firsts.length);
    }
    stateCount = statesFound;
  }

  public boolean isComplete() {
    return exploredCount == stateCount;
  }

  /** Returns the labels on a shortest way to a state, over the transitions found so far. */
  int[] traceTo(int goal) {
    int[] via = new int[stateCount];
    int[] from = new int[stateCount];
    Arrays.fill(via, -1);
    IntArrayList queue = IntArrayList.of(0);
    for (int next = 0; next < queue.size() && goal != 0 && via[goal] < 0; next++) {
      int state = queue.getInt(next);
      for (int step = Math.max(0, firsts[state]); step < ends[state]; step++) {
        if (via[targets[step]] < 0 && targets[step] != 0) {
          via[targets[step]] = labels[step];
          from[targets[step]] = state;
          queue.add(targets[step]);
        }
      }
    }
    IntArrayList trace = new IntArrayList();
    for (int state = goal; via[state] >= 0; state = from[state]) {
      trace.add(via[state]);
    }
    return IntArrays.reverse(trace.toIntArray());
  }
}
