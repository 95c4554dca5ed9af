package org.paritykit.justify.engine;

import org.paritykit.model.parallel.Workers;

/**
 * A loop over all nodes, on all threads if there are many nodes. It goes in short slices, so that
 * its body is compiled after a few calls. A slice is made of whole words of {@link NodeBits}.
 */
abstract class Slices {
  /** Below this, a second thread costs more to start than it saves. */
  static final int PARALLEL_NODES = 1 << 18;

  private static final int SLICE = 1 << 9;
  private static final int TASK = 1 << 16;

  /** Does the work for some nodes, and returns what it has counted. */
  protected abstract int run(int from, int to);

  /** Does the work for all nodes, and returns the sum of the counts. */
  final int runAll(int nodeCount, int threads) {
    if (nodeCount < PARALLEL_NODES) {
      return runSlices(0, nodeCount);
    }
    int[] counts = new int[(nodeCount - 1) / TASK + 1];
    new Workers(counts.length, threads) {
      @Override
      protected void work(int task, int thread) {
        counts[task] = runSlices(task * TASK, Math.min(TASK, nodeCount - task * TASK));
      }
    }.runAll();
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }

  private int runSlices(int first, int nodes) {
    int sum = 0;
    for (int done = 0; done < nodes; done += SLICE) {
      sum += run(first + done, first + Math.min(nodes, done + SLICE));
    }
    return sum;
  }
}
