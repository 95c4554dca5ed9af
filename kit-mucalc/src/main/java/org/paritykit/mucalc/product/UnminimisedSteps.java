package org.paritykit.mucalc.product;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The steps of a trace that is not known to be a shortest one. The exported record of a trace can
 * get no further component, so the type of its list says this.
 */
public final class UnminimisedSteps<T> extends AbstractList<T> implements RandomAccess {
  public static final String ADVICE =
      "there may be a shorter one, which --search breadth-first would find";

  private final List<T> steps;

  public UnminimisedSteps(List<T> steps) {
    this.steps = steps;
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
