package org.paritykit.mucalc.temporal;

import java.util.function.Supplier;
import org.paritykit.model.parallel.DeepTask;

/**
 * Runs work on the caller's stack, and starts it again on a deep one only if it does recurse far. A
 * deep stack takes a new thread, and positions are asked for thousands of times. The work must
 * leave nothing half done where it calls {@link #enter}.
 */
final class StackGuard {
  private final int mostLevels;
  private final String source;
  private int depth;
  private boolean isDeep;

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  /** Takes the levels that any work can need, and the name of the formula for an error. */
  StackGuard(int mostLevels, String source) {
    this.mostLevels = mostLevels;
    this.source = source;
  }

  <T> T run(Supplier<T> work) {
    depth = 0;
    isDeep = false;
    try {
      return work.get();
    } catch (TooDeep e) {
      return runDeeply(work);
    }
  }

  /** Runs work that does not count its levels. */
  <T> T runDeeply(Supplier<T> work) {
    isDeep = true;
    return DeepTask.run(mostLevels, source, work);
  }

  /** Notes that the work goes so many levels deeper. */
  void enter(int levels) {
    depth += levels;
    if (depth > DeepTask.SHALLOW && !isDeep) {
      throw new TooDeep();
    }
  }

  void leave(int levels) {
    depth -= levels;
  }
}
