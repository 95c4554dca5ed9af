package org.paritykit.data.value;

import java.util.List;

/**
 * The head of a function that is given by a lambda, whose parts are the values that it captured.
 * Lambdas that differ only in those values, or in the names of their variables, share a template.
 */
public abstract class Template {
  /** Spells the lambda without those differences. */
  public final String key;

  protected Template(String key) {
    this.key = key;
  }

  /** Returns the lambda, or the comprehension over it, with the texts of the captured values. */
  public abstract String text(List<String> captured, boolean asComprehension);

  /** Differs from the default only in being quick. */
  @Override
  public final int hashCode() {
    return key.hashCode();
  }
}
