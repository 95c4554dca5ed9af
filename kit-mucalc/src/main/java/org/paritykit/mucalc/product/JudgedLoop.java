package org.paritykit.mucalc.product;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;

/**
 * The steps of a loop in a check with fair actions. The exported record of a lasso can get no
 * further component, so its list says whether the loop is fair.
 */
public final class JudgedLoop<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> steps;
  private final @Nullable String neglected;

  /** Takes a label to which the loop is unfair, if there is one. */
  public JudgedLoop(List<T> steps, @Nullable String neglected) {
    this.steps = steps;
    this.neglected = neglected;
  }

  public boolean isFair() {
    return neglected == null;
  }

  public String sentence() {
    return neglected == null
        ? "This run is fair: its loop takes each label that fairness asks for."
        : "This run does not count, since it is not fair: its loop never takes "
            + Characters.quote(neglected)
            + ".";
  }

  @Override
  public T get(int index) {
    return steps.get(index);
  }

  @Override
  public int size() {
    return steps.size();
  }
}
