package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The transitions found so far. The arrays are replaced as they grow; nobody else writes to them.
 */
public final class Transitions {
  public static final int UNEXPLORED = -1;

  /** Where each state's transitions start and end, since states are explored in any order. */
  public int[] firsts = {UNEXPLORED};

  public int[] ends = new int[1];
  public int[] labels = new int[0];
  public int[] targets = new int[0];
  public int count;
  public int stateCount = 1;
  public int exploredCount;

  /** An open hash table of the current state's transitions; older ones count as free cells. */
  private int[] seen = new int[0];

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
    if (statesFound > firsts.length) {
      int known = firsts.length;
      firsts = IntArrays.grow(firsts, statesFound);
      ends = Arrays.copyOf(ends, firsts.length);
      Arrays.fill(firsts, known, firsts.length, UNEXPLORED);
    }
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
    stateCount = statesFound;
    exploredCount++;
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
