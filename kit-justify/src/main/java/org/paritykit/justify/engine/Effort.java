package org.paritykit.justify.engine;

import org.paritykit.model.run.Settings;

/**
 * Counts the work of a solver in nodes and edges visited. Budgets go by this count and not by the
 * clock, so that every run takes the same steps.
 */
public final class Effort {
  private static final long CHECKPOINT_INTERVAL = 1 << 18;

  private final Settings settings;
  private final int nodeCount;
  private long spent;
  private long nextCheckpoint;
  private long limit = Long.MAX_VALUE;

  /** The nodes whose bound shows that they are settled. Their number never falls. */
  int settledCount;

  Effort(Settings settings, int nodeCount) {
    this.settings = settings;
    this.nodeCount = nodeCount;
  }

  /** Counts work, and now and then reports progress and notices cancellation. */
  public void spend(int units) {
    spent += units;
    if (spent >= nextCheckpoint) {
      nextCheckpoint = spent + CHECKPOINT_INTERVAL;
      settings.checkpoint("solving", settledCount, nodeCount);
    }
  }

  /** Grants this much more work from now on. */
  public void grant(long budget) {
    limit = budget > Long.MAX_VALUE - spent ? Long.MAX_VALUE : spent + budget;
  }

  /** Whether the order that is running should give way. */
  public boolean isExhausted() {
    return spent > limit;
  }
}
