package org.paritykit.symbolic.turns;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.model.progress.TooManyToList;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;

/** Says what makes a search by sets large. */
public final class Blame {
  private static final int SLOTS_NAMED = 3;
  private static final double MOST_IN_FULL = 1e6;

  private Blame() {}

  static String of(
      double states, @Nullable VectorSystem system, int[] levels, @Nullable Forest forest) {
    String text = "As sets it had found " + roughly(Math.max(1, states)) + " or more states";
    if (system != null) {
      text += "; " + mostValues(system);
    }
    if (system != null && forest != null && levels.length > 0) {
      long[] edges = forest.edgesByLevel(levels.length);
      text +=
          "; the diagrams have the most edges at " + largest(system, slot -> edges[levels[slot]]);
    }
    return text + ".";
  }

  /** Returns the refusal to list something, such as {@code the system has 1,000 instances}. */
  public static LimitException tooManyToList(String what, Settings settings) {
    String message = what + ", which are too many to list in this memory";
    LimitException passed = new LimitException(Limit.NODES, settings.limit(Limit.NODES), message);
    passed.initCause(new TooManyToList(message));
    return passed;
  }

  /** Names the slots with the most values. */
  public static String mostValues(VectorSystem system) {
    return "the slots with the most values are " + largest(system, system::valueCount);
  }

  private static String largest(VectorSystem system, IntToLongFunction size) {
    int[] slots = new int[system.initial().length];
    Arrays.setAll(slots, slot -> slot);
    IntArrays.mergeSort(slots, (a, b) -> Long.compare(size.applyAsLong(b), size.applyAsLong(a)));
    List<String> names = new ArrayList<>();
    for (int slot : Arrays.copyOf(slots, Math.min(SLOTS_NAMED, slots.length))) {
      names.add(system.slotName(slot) + " (" + size.applyAsLong(slot) + ")");
    }
    return String.join(", ", names);
  }

  /** Returns a count in full if it is small, and else as in {@code 1.6e18}, rounded down. */
  static String roughly(double count) {
    if (count < MOST_IN_FULL) {
      return Long.toString((long) count);
    }
    int exponent = (int) Math.log10(Math.min(count, Double.MAX_VALUE));
    int digits = (int) (Math.min(count, Double.MAX_VALUE) / Math.pow(10, exponent - 1));
    return digits / 10 + "." + digits % 10 + "e" + exponent;
  }
}
