package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.action.ActionOperator;

/**
 * Distributes {@code block}, {@code hide} and {@code rename} over {@code ||} where that spares a
 * search through subsets. It needs a deep stack.
 *
 * <p>In {@code block(B, comm(C, P || hide(I, Q1 || ... || Q40)))} no {@code allow} bounds the steps
 * of the subsystem, and it cannot see which of them will find partners. Written as {@code hide(I,
 * Q1) || ... || hide(I, Q40)} it behaves the same, and a {@link PartnerCheck} sees all the parts.
 */
final class Distribution {
  /** The subsets of fewer parts are quickly gone through. */
  private static final int WIDE = 8;

  private final Terms terms;
  private final Values values;

  Distribution(Terms terms, Values values) {
    this.terms = terms;
    this.values = values;
  }

  /** Returns a term that behaves as the given one does in a context. */
  Value of(Value term, Context context) {
    if (!(term.head instanceof Network network)) {
      return term;
    }
    Context inner = context.beneath(network);
    List<Value> parts = new ArrayList<>();
    for (Value part : term.parts) {
      if (inner.allowed.mostPartners() > 0 && countParts(part, 0) >= WIDE) {
        addParts(part, parts);
      } else {
        parts.add(part);
      }
    }
    for (int index = 0; index < parts.size(); index++) {
      if (parts.get(index).head instanceof Network) {
        parts.set(index, of(parts.get(index), inner.ofParts()));
      }
    }
    return values.make(network, parts.toArray(Value.NO_PARTS));
  }

  private static boolean distributes(Value term) {
    if (!(term.head instanceof Network network)) {
      return false;
    }
    for (ActionOperator operator : network.operators) {
      if (operator.kind == ActionOperator.Kind.ALLOW || operator.kind == ActionOperator.Kind.COMM) {
        return false;
      }
    }
    return true;
  }

  /** Adds the parts that a term would fall into to a count, until that is wide. */
  private static int countParts(Value term, int before) {
    if (!distributes(term)) {
      return before + 1;
    }
    int count = before;
    for (int index = 0; index < term.parts.length && count < WIDE; index++) {
      count = countParts(term.parts[index], count);
    }
    return count;
  }

  private void addParts(Value term, List<Value> parts) {
    if (!distributes(term)) {
      parts.add(term);
      return;
    }
    int first = parts.size();
    for (Value part : term.parts) {
      addParts(part, parts);
    }
    for (int index = first; index < parts.size(); index++) {
      parts.set(index, terms.network((Network) term.head, new Value[] {parts.get(index)}, values));
    }
  }
}
