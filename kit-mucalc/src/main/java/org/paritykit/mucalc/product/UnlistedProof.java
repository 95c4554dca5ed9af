package org.paritykit.mucalc.product;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Locale;

/**
 * The size of a proof that is too large to list. It stands in an explanation as the empty list of
 * the steps before the proof branches, since the counts there are too small for it.
 */
public final class UnlistedProof<T> extends AbstractList<T> {
  public final BigInteger states;
  public final BigInteger transitions;

  public UnlistedProof(BigInteger states, BigInteger transitions) {
    this.states = states;
    this.transitions = transitions;
  }

  public String sentence() {
    return String.format(
        Locale.ROOT,
        "The proof covers %,d states, which have %,d transitions. It is too large to list.",
        states,
        transitions);
  }

  @Override
  public T get(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public int size() {
    return 0;
  }
}
