package org.paritykit.mucalc.rows;

import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** The limits on the size of one model. */
public final class Bounds {
  private final String model;
  private final int maxStates;
  private final int maxTransitions;

  /** Takes the limits from some settings, for a model that messages call by a name. */
  public Bounds(String model, Settings settings) {
    this.model = model;
    this.maxStates = settings.limit(Limit.NODES);
    this.maxTransitions = settings.limit(Limit.EDGES);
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
