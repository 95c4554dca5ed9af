package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * How far the body of a binder reaches when the binder follows an operator. In mCRL2 it ends where
 * that operator's own operand would; in textbooks it goes on as far as it can.
 */
public final class Reach {
  private final boolean isTextbook;
  private final List<Span> afterOperators = new ArrayList<>();
  private final List<Span> cutShort = new ArrayList<>();

  public Reach(boolean isTextbook) {
    this.isTextbook = isTextbook;
  }

  /** Returns the loosest level in the body of a binder that stands in an operand of a level. */
  public int bodyLevel(int operandLevel) {
    return isTextbook ? 0 : operandLevel;
  }

  /** Notes a binder, and whether an operator follows that a textbook would take into its body. */
  public void note(Span binder, int operandLevel, boolean operatorFollows) {
    if (operandLevel > 0) {
      afterOperators.add(binder);
    }
    if (operatorFollows) {
      int last = cutShort.size() - 1;
      if (last >= 0 && cutShort.get(last).end() == binder.end()) {
        cutShort.remove(last);
      }
      cutShort.add(binder);
    }
  }

  public List<Span> afterOperators() {
    return afterOperators;
  }

  public List<Span> cutShort() {
    return cutShort;
  }
}
