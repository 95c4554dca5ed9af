package org.paritykit.data.evaluate;

import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Template;
import org.paritykit.data.value.Value;

/** A template that can be applied. */
public abstract class Closure extends Template {
  protected final Sort sort;

  protected Closure(String key, Sort sort) {
    super(key);
    this.sort = sort;
  }

  protected abstract Value apply(Value[] captured, Value[] arguments, Evaluator evaluator);
}
