package org.paritykit.data.value;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Variable;
import org.paritykit.model.io.text.Characters;

/** Finds what keeps growing in an exploration, by comparing its early states with its latest. */
public final class Growth {
  private static final int SAMPLE = 500;
  private static final int STRIDE = 12;

  /** For each thing that can grow, its largest size, and how that looks. */
  private final Map<String, Long> sizes = new LinkedHashMap<>();

  private final Map<String, Object> largest = new HashMap<>();

  /** Looks at the last of so many states, and at as many again that are spread over them all. */
  private Growth(ObjIntConsumer<Growth> measure, int count) {
    int spread = count / SAMPLE + 1;
    for (int state = 0; state < count; state += state + spread > count - SAMPLE ? 1 : spread) {
      measure.accept(this, state);
    }
  }

  /** Says what has grown the most, given what notes the sizes in the state with a number. */
  public static String describe(ObjIntConsumer<Growth> measure, int count) {
    Growth early = new Growth(measure, count / (STRIDE * STRIDE) + 1);
    Growth middle = new Growth(measure, Math.min(count, count / STRIDE + 1));
    Growth late = new Growth(measure, count);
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

  /** Notes the value of a parameter of a process or an equation. */
  public void note(Variable parameter, String owner, Value value) {
    long size = value.small == Value.NOT_SMALL ? value.weight : Math.abs(value.small);
    if (value.head instanceof Rational number && value.small == Value.NOT_SMALL) {
      size += (long) number.bits() << 32;
    }
    note("'" + parameter.name + "' in " + owner, size, value);
  }

  public void note(String what, long size, Object shown) {
    if (size > sizes.getOrDefault(what, -1L)) {
      sizes.put(what, size);
      largest.put(what, shown);
    }
  }
}
