package org.paritykit.lts.graph;

import org.paritykit.model.run.Settings;

/**
 * Counts the work of a loop, reports it as progress, and breaks the loop off if it is only allowed
 * so much. Work is counted, not timed, so that a run can be repeated.
 */
public final class Budget {
  private static final int BETWEEN_CHECKPOINTS = 1 << 14;

  /** The work was more than allowed. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Spent() {
      super(null, null, false, false);
    }
  }

  public final Settings settings;
  private final String phase;
  private final long most;
  private long spent;
  private long nextCheck;

  /** Allows any amount of work. */
  public Budget(String phase, Settings settings) {
    this(phase, Long.MAX_VALUE, settings);
  }

  public Budget(String phase, long most, Settings settings) {
    this.phase = phase;
    this.most = most;
    this.settings = settings;
  }

  /** Returns a budget of the same size, of which nothing is spent. */
  public Budget fresh() {
    return new Budget(phase, most, settings);
  }

  /** Counts some states or transitions as visited. */
  public void spend(int work) {
    spent += work;
    if (spent > nextCheck) {
      check();
    }
  }

  private void check() {
    if (spent > most) {
      throw new Spent();
    }
    settings.checkpoint(phase, spent, 0);
    nextCheck = Math.min(most, spent + BETWEEN_CHECKPOINTS);
  }
}
