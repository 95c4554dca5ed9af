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
  private static final int STRIDE = 12;

  /** For each thing that can grow, its largest size, and how that looks. */
  private final Map<String, Long> sizes = new LinkedHashMap<>();

  private final Map<String, Object> largest = new HashMap<>();

  /** Looks at the last of so many states, and at as many again that are spread over them all. */
  private Growth(IntFunction<Value> terms, int count) {
    int spread = count / SAMPLE + 1;
    for (int state = 0; state < count; state += state + spread > count - SAMPLE ? 1 : spread) {
      Deque<Value> pending = new ArrayDeque<>(List.of(terms.apply(state)));
      int running = 0;
      while (!pending.isEmpty()) {
        running += measure(pending.pop(), pending);
      }
      note("the number of processes in parallel", running, running);
    }
  }

  static String describe(IntFunction<Value> terms, int count) {
    Growth early = new Growth(terms, count / (STRIDE * STRIDE) + 1);
    Growth middle = new Growth(terms, Math.min(count, count / STRIDE + 1));
    Growth late = new Growth(terms, count);
    String description = "no one parameter keeps growing";
    double most = 1;
    for (String what : late.sizes.keySet()) {
      // Much merely takes a while to fill, so what has grown twice running comes first.
      boolean goesOn = early.size(what) < middle.size(what) && middle.size(what) < late.size(what);
      double factor = (late.size(what) + 4.0) / (early.size(what) + 4) * (goesOn ? STRIDE : 1);
      if (factor > most) {
        most = factor;
        description =
            (what + (goesOn ? " keeps growing" : " has grown the most") + ", and has reached ")
                + Characters.quote(String.valueOf(late.largest.get(what)));
      }
    }
    return description;
  }

  private long size(String what) {
    return sizes.getOrDefault(what, 1L);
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
