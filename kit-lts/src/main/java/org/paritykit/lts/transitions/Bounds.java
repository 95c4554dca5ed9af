package org.paritykit.lts.transitions;

import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** Holds one model to the limits on its size, and lets its building be cancelled. */
public final class Bounds {
  private static final int CHECKPOINT_MASK = (1 << 16) - 1;

  private final String model;
  private final Settings settings;
  private final int maxStates;
  private final int maxTransitions;

  /** Takes the limits from some settings, for a model that messages call by a name. */
  public Bounds(String model, Settings settings) {
    this.model = model;
    this.settings = settings;
    this.maxStates = settings.limit(Limit.NODES);
    this.maxTransitions = settings.limit(Limit.EDGES);
  }

  /** Lets a pass over the transitions be cancelled, if it is called for each of them. */
  void checkpoint(int transition, int count) {
    if ((transition & CHECKPOINT_MASK) == CHECKPOINT_MASK) {
      settings.checkpoint("sorting", transition, count);
    }
  }

  public void checkStates(long count) {
    if (count > maxStates) {
      throw new LimitException(Limit.NODES, maxStates, model + " has too many states");
    }
  }

  public void checkTransitions(long count) {
    if (count > maxTransitions) {
      throw new LimitException(Limit.EDGES, maxTransitions, model + " has too many transitions");
    }
  }
}
