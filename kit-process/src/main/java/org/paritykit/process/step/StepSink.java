package org.paritykit.process.step;

import org.paritykit.data.value.Uninterned;
import org.paritykit.data.value.Value;

/** Hears the steps of a term. */
public interface StepSink {
  /** Takes a step whose multi-action and target are known. */
  void closed(Value action, Value target);

  /** Returns whether a target may be {@link Uninterned}, which is quicker to make. */
  default boolean takesUninterned() {
    return false;
  }

  /** Takes a step that still has variables, or that rests on something undefined. */
  void open(OpenStep step);
}
