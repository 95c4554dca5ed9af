package org.paritykit.process.step;

import java.util.Arrays;

/**
 * The changes that the steps of subsystems make in the current state, for one thread. All levels of
 * a tree share it, so a step that needs no partner is not copied on its way out.
 */
public final class StepPool {
  /** For each step: the next one with the same multi-action, and where its changes start. */
  int[] next = new int[4];

  int[] changesFrom = new int[5];
  long[] changes = new long[4];
  private int count;

  void clear() {
    count = 0;
  }

  /** Adds a step that makes the first so many of some changes, and returns its number. */
  int add(long[] made, int length) {
    int start = changesFrom[count];
    if (count == next.length || start + length > changes.length) {
      next = Arrays.copyOf(next, Math.max(next.length, 2 * count));
      changesFrom = Arrays.copyOf(changesFrom, next.length + 1);
      changes = Arrays.copyOf(changes, Math.max(changes.length, 2 * (start + length)));
    }
    for (int index = 0; index < length; index++) {
      changes[start + index] = made[index];
    }
    changesFrom[count + 1] = start + length;
    return count++;
  }
}
