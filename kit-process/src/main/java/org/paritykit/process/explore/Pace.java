package org.paritykit.process.explore;

import org.paritykit.model.run.Settings;

/** Reports how an exploration goes: its states, its transitions, and how fast they come. */
final class Pace {
  private static final long NANOS_BETWEEN = 250_000_000;
  private static final int CALLS_BETWEEN = 8;

  private String phase = "exploring";
  private long nanos = System.nanoTime();
  private int states;
  private int transitions;
  private int calls;

  /** Returns whether it has reported, which it does only every so often. */
  boolean report(Transitions found, Settings settings) {
    if (calls++ % CALLS_BETWEEN != 0) {
      return false;
    }
    long now = System.nanoTime();
    if (now - nanos > NANOS_BETWEEN) {
      double seconds = (now - nanos) / 1e9;
      phase =
          ("exploring " + brief(found.count()) + " transitions (")
              + (brief((long) ((found.count() - transitions) / seconds)) + "/s) and states (")
              + (brief((long) ((found.stateCount() - states) / seconds)) + "/s):");
      nanos = now;
      states = found.stateCount();
      transitions = found.count();
    }
    settings.checkpoint(phase, found.stateCount(), 0);
    return true;
  }

  /** A line that wraps could not be drawn over. */
  private static String brief(long count) {
    if (count < 10_000) {
      return Long.toString(count);
    }
    return count < 10_000_000 ? count / 1_000 + "k" : count / 1_000_000 + "M";
  }
}
