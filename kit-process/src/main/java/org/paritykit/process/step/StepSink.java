package org.paritykit.process.step;

import org.paritykit.data.value.Value;

/** Hears the steps of a term. */
public interface StepSink {
  /** Takes a step whose multi-action and target are known. */
  void closed(Value action, Value target);

  /** Takes a step that still has variables, or that rests on something undefined. */
  void open(OpenStep step);
}
