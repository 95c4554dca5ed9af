package org.paritykit.data.growth;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** The largest size that each variable has had in some states. */
public final class Sizes {
  /** About the nodes that one element of a set, a stack or a tree takes. */
  private static final double NODES_PER_ELEMENT = 4;

  private static final int NODES_LOOKED_AT = 64;

  /** Values this large are slow to work with, and their weights are no longer exact. */
  private static final int HUGE_WEIGHT = 1 << 19;

  private static final int HUGE_BITS = 1 << 13;

  /** One thing that can grow. */
  static final class Measure {
    final String name;
    double largest = -1;
    Object shown = "";
    boolean isHuge;
    int occurrences;

    /** The steps at which it was larger than ever before. */
    final IntArrayList records = new IntArrayList();

    Measure(String name) {
      this.name = name;
    }
  }

  final Map<Object, Measure> measures = new LinkedHashMap<>();
  int step;
  int latestRecord;

  /** The sum of all sizes that were noted. */
  double total;

  private final boolean keepsRecords;

  Sizes(boolean keepsRecords) {
    this.keepsRecords = keepsRecords;
  }

  /** Notes the value of a variable of a process or an equation. */
  public void note(Variable variable, String owner, Value value) {
    double size = of(value);
    total += size;
    if (keepsRecords) {
      if (!measures.containsKey(variable)) {
        measures.put(variable, new Measure("'" + variable.name + "' in " + owner));
      }
      note(variable, size, value, isHuge(value));
    }
  }

  /** Notes how many there are of something. */
  public void noteCount(String what, int count) {
    total += count;
    note(what, count, count, false);
  }

  /** Notes a term that is no variable's value. */
  public void noteTerm(String what, Value term) {
    total += term.weight / NODES_PER_ELEMENT;
    note(what, term.weight / NODES_PER_ELEMENT, "a size of " + term.weight, isHuge(term));
  }

  private void note(Object key, double size, Object shown, boolean isHuge) {
    if (!keepsRecords) {
      return;
    }
    Measure measure = measures.get(key);
    if (measure == null) {
      measure = new Measure(key.toString());
      measures.put(key, measure);
    }
    measure.occurrences++;
    if (size > measure.largest) {
      measure.largest = size;
      measure.shown = shown;
      measure.isHuge = isHuge;
      measure.records.add(step);
      latestRecord = step;
    }
  }

  private static boolean isHuge(Value value) {
    return value.weight >= HUGE_WEIGHT
        || (value.head instanceof Rational number && number.bits() >= HUGE_BITS);
  }

  /** Returns a value's number of elements, or the largest number in it if that is more. */
  static double of(Value value) {
    if (value.head instanceof Rational number) {
      return of(number);
    }
    double size = value.weight / NODES_PER_ELEMENT;
    if (value.length >= 0) {
      // The first elements are looked at below, and a list of records is not longer for them.
      size = value.length;
    }
    List<Value> nodes = new ArrayList<>(List.of(value));
    for (int next = 0; next < nodes.size(); next++) {
      Value node = nodes.get(next);
      size = Math.max(size, node.head instanceof Rational number ? of(number) : node.length);
      for (int part = 0; part < node.parts.length && nodes.size() < NODES_LOOKED_AT; part++) {
        nodes.add(node.parts[part]);
      }
    }
    return size;
  }

  /** A fraction can grow in its digits alone, and so does a number that no {@code long} holds. */
  static double of(Rational number) {
    double magnitude = Math.abs((double) number.floor().saturated());
    return number.isInteger()
        ? magnitude * Math.max(1, number.bits() - Long.SIZE + 2)
        : Math.max(magnitude, number.bits());
  }
}
