package org.paritykit.process.explore;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.paritykit.data.term.Rational;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Characters;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Point;
import org.paritykit.process.step.Terms;

/** Finds what keeps growing in a state space, by comparing its early states with its latest. */
final class Growth {
  private static final int SAMPLE = 500;

  /** For each thing that can grow, its largest size, and how that looks. */
  private final Map<String, Long> sizes = new LinkedHashMap<>();

  private final Map<String, Object> largest = new HashMap<>();

  private Growth(IntFunction<Value> terms, int end) {
    for (int state = Math.max(0, end - SAMPLE); state < end; state++) {
      Deque<Value> pending = new ArrayDeque<>(List.of(terms.apply(state)));
      int running = 0;
      while (!pending.isEmpty()) {
        running += measure(pending.pop(), pending);
      }
      note("the number of processes in parallel", running, running);
    }
  }

  static String describe(IntFunction<Value> terms, int count) {
    Growth early = new Growth(terms, Math.max(1, count / 16));
    Growth late = new Growth(terms, count);
    String blamed = null;
    double most = 1;
    for (Map.Entry<String, Long> size : late.sizes.entrySet()) {
      double factor = (size.getValue() + 4.0) / (early.sizes.getOrDefault(size.getKey(), 0L) + 4);
      if (factor > most) {
        most = factor;
        blamed = size.getKey();
      }
    }
    return blamed == null
        ? "no one parameter keeps growing"
        : blamed
            + " keeps growing, and has reached "
            + Characters.quote(String.valueOf(late.largest.get(blamed)));
  }

  /** Notes the sizes in a term, and returns how many processes it is, apart from its parts. */
  private int measure(Value term, Deque<Value> pending) {
    if (term.head instanceof Point point) {
      for (int index = 0; index < term.parts.length; index++) {
        Value value = term.parts[index];
        long size = value.small == Value.NOT_SMALL ? value.weight : Math.abs(value.small);
        size +=
            value.head instanceof Rational number && value.small == Value.NOT_SMALL
                ? (long) number.bits() << 32
                : 0;
        note("'" + point.variables.get(index).name + "' in " + point.process.name, size, value);
      }
      return 1;
    }
    if (Terms.isSequence(term)) {
      Value next = Terms.isSequence(term.parts[1]) ? term.parts[1].parts[0] : term.parts[1];
      String owner = next.head instanceof Point point ? " in " + point.process.name : "";
      note("the stack of what is left to do" + owner, term.weight, "a size of " + term.weight);
      pending.push(term.parts[0]);
    } else if (term.head instanceof Network) {
      Collections.addAll(pending, term.parts);
    }
    return 0;
  }

  private void note(String what, long size, Object shown) {
    if (size > sizes.getOrDefault(what, -1L)) {
      sizes.put(what, size);
      largest.put(what, shown);
    }
  }
}
